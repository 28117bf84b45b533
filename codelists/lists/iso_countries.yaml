# ISO 3166 alpha-2 codes, with those in use in 1990 and withdrawn since.
pe: Perú | Peru
ar: Argentina
co: Colombia
es: España | Spain
mx: México | Mexico
cl: Chile
ec: Ecuador
bo: Bolivia
ve: Venezuela
uy: Uruguay
py: Paraguay
br: Brasil | Brazil
us: Estados Unidos | United States
ad: Andorra
ae: Emiratos Árabes Unidos | United Arab Emirates
af: Afganistán | Afghanistan
ag: Antigua y Barbuda | Antigua and Barbuda
ai: Anguila | Anguilla
al: Albania
am: Armenia
ao: Angola
aq: Antártida | Antarctica
as: Samoa Estadounidense | American Samoa
at: Austria
au: Australia
aw: Aruba
az: Azerbaiyán | Azerbaijan
ba: Bosnia y Herzegovina | Bosnia and Herzegovina
bb: Barbados
bd: Bangladés | Bangladesh
be: Bélgica | Belgium
bf: Burquina Faso | Burkina Faso
bg: Bulgaria
bh: Baréin | Bahrain
bi: Burundi
bj: Benín | Benin
bl: San Bartolomé | Saint Barthélemy
bm: Bermudas | Bermuda
bn: Brunéi | Brunei Darussalam
bq: Caribe Neerlandés | Bonaire, Sint Eustatius and Saba
bs: Bahamas
bt: Bután | Bhutan
bv: Isla Bouvet | Bouvet Island
bw: Botsuana | Botswana
by: Bielorrusia | Belarus
bz: Belice | Belize
ca: Canadá | Canada
cc: Islas Cocos (Keeling) | Cocos (Keeling) Islands
cd: República Democrática del Congo | Congo, The Democratic Republic of the
cf: República Centroafricana | Central African Republic
cg: República del Congo | Congo
ch: Suiza | Switzerland
ci: Costa de Marfíl | Côte d'Ivoire
ck: Islas Cook | Cook Islands
cm: Camerún | Cameroon
cn: China
cr: Costa Rica
cu: Cuba
cv: Cabo Verde
cw: Curazao | Curaçao
cx: Isla de Navidad | Christmas Island
cy: Chipre | Cyprus
cz: Chequia | Czechia
de: Alemania | Germany
dj: Yibuti | Djibouti
dk: Dinamarca | Denmark
dm: Dominica
do: República Dominicana | Dominican Republic
dz: Algeria
ee: Estonia
eg: Egipto | Egypt
eh: Sahara Occidental | Western Sahara
er: Eritrea
et: Etiopía | Ethiopia
fi: Finlandia | Finland
fj: Fiyi | Fiji
fk: Islas Malvinas | Falkland Islands (Malvinas)
fm: Micronesia | Micronesia, Federated States of
fo: Islas Feroe | Faroe Islands
fr: Francia | France
ga: Gabón | Gabon
gb: Reino Unido | United Kingdom
gd: Granada | Grenada
ge: Georgia
gf: Guayana Francesa | French Guiana
gg: Guernsey
gh: Ghana
gi: Gibraltar
gl: Groenlandia | Greenland
gm: Gambia
gn: Guinea
gp: Guadalupe | Guadeloupe
gq: Guinea Ecuatorial | Equatorial Guinea
gr: Grecia | Greece
gs: Islas Georgias del Sur y Sándwich del Sur | South Georgia and the South Sandwich Islands
gt: Guatemala
gu: Guam
gw: Guinea-Bisáu | Guinea-Bissau
gy: Guyana
hm: Islas Heard y McDonald | Heard Island and McDonald Islands
hn: Honduras
hr: Croacia | Croatia
ht: Haití | Haiti
hu: Hungría | Hungary
id: Indonesia
ie: Irlanda | Ireland
il: Israel
im: Isla de Man | Isle of Man
in: India
io: Territorio Británico del Océano Índico | British Indian Ocean Territory
iq: Irak | Iraq
ir: Irán | Iran
is: Islandia | Iceland
it: Italia | Italy
je: Jersey
jm: Jamaica
jo: Jordania | Jordan
jp: Japón | Japan
ke: Kenia | Kenya
kg: Kirguistán | Kyrgyzstan
kh: Camboya | Cambodia
ki: Kiribati
km: Comores, Islas | Comoros
kn: San Cristóbal y Nieves | Saint Kitts and Nevis
kp: Corea del Norte | North Korea
kr: Corea del Sur | South Korea
kw: Kuwait
ky: Islas Caimán | Cayman Islands
kz: Kazajistán | Kazakhstan
la: Laos
lb: Líbano | Lebanon
lc: Santa Lucía | Saint Lucia
li: Liechtenstein
lk: Sri Lanka
lr: Liberia
ls: Lesoto | Lesotho
lt: Lituania | Lithuania
lu: Luxemburgo | Luxembourg
lv: Letonia | Latvia
ly: Libia | Libya
ma: Marruecos | Morocco
mc: Mónaco | Monaco
md: Moldavia | Moldova
me: Montenegro
mf: San Martín (Francia) | Saint Martin (French part)
mg: Madagascar
mh: Islas Marshall | Marshall Islands
mk: Macedonia del Norte | North Macedonia
ml: Malí | Mali
mm: Birmania (Myanmar) | Myanmar
mn: Mongolia
mp: Islas Marianas del Norte | Northern Mariana Islands
mq: Martinica | Martinique
mr: Mauritania
ms: Montserrat
mt: Malta
mu: Mauricio | Mauritius
mv: Islas Maldivas | Maldives
mw: Malaui | Malawi
my: Malasia | Malaysia
mz: Mozambique
na: Namibia
nc: Nueva Caledonia | New Caledonia
ne: Niger
nf: Isla Norfolk | Norfolk Island
ng: Nigeria
ni: Nicaragua
nl: Países Bajos | Netherlands
'no': Noruega | Norway
np: Nepal
nr: Nauru
nu: Niue
nz: Nueva Zelanda | New Zealand
om: Omán | Oman
pa: Panamá | Panama
pf: Polinesia Francesa | French Polynesia
pg: Papúa Nueva Guinea | Papua New Guinea
ph: Filipinas | Philippines
pk: Pakistán | Pakistan
pl: Polonia | Poland
pm: San Pedro y Miquelon | Saint Pierre and Miquelon
pn: Islas Pitcairn | Pitcairn
pr: Puerto Rico
ps: Palestina, Estado de | Palestine, State of
pt: Portugal
pw: Palaos | Palau
qa: Catar | Qatar
re: Reunión | Réunion
ro: Rumanía | Romania
rs: Serbia
ru: Rusia | Russian Federation
rw: Ruanda | Rwanda
sa: Arabia Saudí | Saudi Arabia
sb: Islas Salomón | Solomon Islands
sc: Seychelles
sd: Sudán | Sudan
se: Suecia | Sweden
sg: Singapur | Singapore
sh: Santa Elena | Saint Helena, Ascension and Tristan da Cunha
si: Eslovenia | Slovenia
sk: Eslovaquia | Slovakia
sl: Sierra Leona | Sierra Leone
sm: San Marino
sn: Senegal
so: Somalia
sr: Surinam | Suriname
ss: Sudán del Sur | South Sudan
st: Santo Tomé y Príncipe | Sao Tome and Principe
sv: El Salvador
sx: Sint Maarten | Sint Maarten (Dutch part)
sy: Siria | Syria
sz: Esuatini | Eswatini
tc: Islas Turcas y Caicos | Turks and Caicos Islands
td: Chad
tf: Tierras Australes Francesas | French Southern Territories
tg: Togo
th: Tailandia | Thailand
tj: Tayikistán | Tajikistan
tk: Tokelau
tl: Timor Oriental | Timor-Leste
tm: Turkmenistán | Turkmenistan
tn: Tunez | Tunisia
to: Tonga
tr: Turquía | Türkiye
tt: Trinidad y Tobago | Trinidad and Tobago
tv: Tuvalu
tw: Taiwán | Taiwan
tz: Tanzania
ua: Ucrania | Ukraine
ug: Uganda
um: Islas Ultramarinas Menores de Estados Unidos | United States Minor Outlying Islands
uz: Uzbekistán | Uzbekistan
va: Ciudad del Vaticano | Holy See (Vatican City State)
vc: San Vicente y las Granadinas | Saint Vincent and the Grenadines
vg: Islas Vírgenes, Británicas | Virgin Islands, British
vi: Islas Vírgenes, de EEUU. | Virgin Islands, U.S.
vn: Vietnam
vu: Vanuatu
wf: Wallis y Futuna | Wallis and Futuna
ws: Samoa
ye: Yemen
yt: Mayotte
za: Sudáfrica | South Africa
zm: Zambia
zw: Zimbabue | Zimbabwe
ax: Islas Äland | Åland Islands
hk: Hong Kong
mo: Macao
sj: Svalbard y Jan Mayen | Svalbard and Jan Mayen
su: Unión Soviética | Soviet Union
yu: Yugoslavia
dd: República Democrática Alemana | East Germany
cs: Checoslovaquia | Czechoslovakia
zr: Zaire
an: Antillas Neerlandesas | Netherlands Antilles
yd: Yemen del Sur | South Yemen
bu: Birmania | Burma
tp: Timor Oriental | East Timor
nt: Zona neutral | Neutral Zone
