# MARC country codes, the commonest first.
pe: Perú | Peru
ag: Argentina
ck: Colombia
sp: España | Spain
mx: México | Mexico
cl: Chile
ec: Ecuador
bo: Bolivia
ve: Venezuela
uy: Uruguay
py: Paraguay
cu: Cuba
cr: Costa Rica
gt: Guatemala
ho: Honduras
es: El Salvador
nq: Nicaragua
pn: Panamá | Panama
dr: República Dominicana | Dominican Republic
pr: Puerto Rico
bl: Brasil | Brazil
xxu: Estados Unidos | United States
xxk: Reino Unido | United Kingdom
fr: Francia | France
gw: Alemania | Germany
it: Italia | Italy
po: Portugal
xx: Lugar desconocido | No place, unknown, or undetermined
aa: Albania
abc: Alberta
aca: Territorio Capital Australiano | Australian Capital Territory
ae: Algeria
af: Afganistán | Afghanistan
ai: Armenia | Armenia (Republic)
aj: Azerbaiyán | Azerbaijan
aku: Alaska
alu: Alabama
am: Anguila | Anguilla
an: Andorra
ao: Angola
aq: Antigua y Barbuda | Antigua and Barbuda
aru: Arkansas
as: Samoa Estadounidense | American Samoa
at: Australia
au: Austria
aw: Aruba
ay: Antártida | Antarctica
azu: Arizona
ba: Baréin | Bahrain
bb: Barbados
bcc: Columbia Británica | British Columbia
bd: Burundi
be: Bélgica | Belgium
bf: Bahamas
bg: Bangladés | Bangladesh
bh: Belice | Belize
bi: Territorio Británico del Océano Índico | British Indian Ocean Territory
bm: Bermudas | Bermuda Islands
bn: Bosnia y Herzegovina | Bosnia and Herzegovina
bp: Islas Salomón | Solomon Islands
br: Birmania (Myanmar) | Burma
bs: Botsuana | Botswana
bt: Bután | Bhutan
bu: Bulgaria
bv: Isla Bouvet | Bouvet Island
bw: Bielorrusia | Belarus
bx: Brunéi | Brunei
ca: Caribe Neerlandés | Caribbean Netherlands
cau: California
cb: Camboya | Cambodia
cc: China
cd: Chad
ce: Sri Lanka
cf: República del Congo | Congo (Brazzaville)
cg: República Democrática del Congo | Congo (Democratic Republic)
ch: 'Taiwán | China (Republic : 1949- )'
ci: Croacia | Croatia
cj: Islas Caimán | Cayman Islands
cm: Camerún | Cameroon
co: Curazao | Curaçao
cou: Colorado
cq: Comores, Islas | Comoros
ctu: Connecticut
cv: Cabo Verde
cw: Islas Cook | Cook Islands
cx: República Centroafricana | Central African Republic
cy: Chipre | Cyprus
dcu: Distrito de Columbia | District of Columbia
deu: Delaware
dk: Dinamarca | Denmark
dm: Benín | Benin
dq: Dominica
ea: Eritrea
eg: Guinea Ecuatorial | Equatorial Guinea
em: Timor Oriental | Timor-Leste
enk: Inglaterra | England
er: Estonia
et: Etiopía | Ethiopia
fa: Islas Feroe | Faroe Islands
fg: Guayana Francesa | French Guiana
fi: Finlandia | Finland
fj: Fiyi | Fiji
fk: Islas Malvinas | Falkland Islands
flu: Florida
fm: Micronesia | Micronesia (Federated States)
fp: Polinesia Francesa | French Polynesia
fs: Tierras Australes Francesas | Terres australes et antarctiques françaises
ft: Yibuti | Djibouti
gau: Georgia (Estados Unidos) | Georgia
gb: Kiribati
gd: Granada | Grenada
gh: Ghana
gi: Gibraltar
gl: Groenlandia | Greenland
gm: Gambia
go: Gabón | Gabon
gp: Guadalupe | Guadeloupe
gr: Grecia | Greece
gs: Georgia | Georgia (Republic)
gu: Guam
gv: Guinea
gy: Guyana
gz: Franja de Gaza | Gaza Strip
hiu: Hawái | Hawaii
hm: Islas Heard y McDonald | Heard and McDonald Islands
ht: Haití | Haiti
hu: Hungría | Hungary
iau: Iowa
ic: Islandia | Iceland
idu: Idaho
ie: Irlanda | Ireland
ii: India
ilu: Illinois
inu: Indiana
io: Indonesia
iq: Irak | Iraq
ir: Irán | Iran
is: Israel
iv: Costa de Marfíl | Côte d'Ivoire
iy: Zona neutral de Irak y Arabia Saudí | Iraq-Saudi Arabia Neutral Zone
ja: Japón | Japan
ji: Atolón Johnston | Johnston Atoll
jm: Jamaica
jo: Jordania | Jordan
ke: Kenia | Kenya
kg: Kirguistán | Kyrgyzstan
kn: Corea del Norte | Korea (North)
ko: Corea del Sur | Korea (South)
ksu: Kansas
ku: Kuwait
kv: Kosovo
kyu: Kentucky
kz: Kazajistán | Kazakhstan
lau: Luisiana | Louisiana
lb: Liberia
le: Líbano | Lebanon
lh: Liechtenstein
li: Lituania | Lithuania
lo: Lesoto | Lesotho
ls: Laos
lu: Luxemburgo | Luxembourg
lv: Letonia | Latvia
ly: Libia | Libya
mau: Massachusetts
mbc: Manitoba
mc: Mónaco | Monaco
mdu: Maryland
meu: Maine
mf: Mauricio | Mauritius
mg: Madagascar
miu: Míchigan | Michigan
mj: Montserrat
mk: Omán | Oman
ml: Malí | Mali
mm: Malta
mnu: Minnesota
mo: Montenegro
mou: Missouri
mp: Mongolia
mq: Martinica | Martinique
mr: Marruecos | Morocco
msu: Misisipi | Mississippi
mtu: Montana
mu: Mauritania
mv: Moldavia | Moldova
mw: Malaui | Malawi
my: Malasia | Malaysia
mz: Mozambique
nbu: Nebraska
ncu: Carolina del Norte | North Carolina
ndu: Dakota del Norte | North Dakota
ne: Países Bajos | Netherlands
nfc: Terranova y Labrador | Newfoundland and Labrador
ng: Niger
nhu: Nuevo Hampshire | New Hampshire
nik: Irlanda del Norte | Northern Ireland
nju: Nueva Jersey | New Jersey
nkc: Nuevo Brunswick | New Brunswick
nl: Nueva Caledonia | New Caledonia
nmu: Nuevo México | New Mexico
nn: Vanuatu
'no': Noruega | Norway
np: Nepal
nr: Nigeria
nsc: Nueva Escocia | Nova Scotia
ntc: Territorios del Noroeste | Northwest Territories
nu: Nauru
nuc: Nunavut
nvu: Nevada
nw: Islas Marianas del Norte | Northern Mariana Islands
nx: Isla Norfolk | Norfolk Island
nyu: Nueva York (estado) | New York (State)
nz: Nueva Zelanda | New Zealand
ohu: Ohio
oku: Oklahoma
onc: Ontario
oru: Oregón | Oregon
ot: Mayotte
pau: Pensilvania | Pennsylvania
pc: Islas Pitcairn | Pitcairn Island
pf: Islas Paracel | Paracel Islands
pg: Guinea-Bisáu | Guinea-Bissau
ph: Filipinas | Philippines
pic: Isla del Príncipe Eduardo | Prince Edward Island
pk: Pakistán | Pakistan
pl: Polonia | Poland
pp: Papúa Nueva Guinea | Papua New Guinea
pw: Palaos | Palau
qa: Catar | Qatar
qea: Queensland
quc: Quebec | Québec (Province)
rb: Serbia
re: Reunión | Réunion
rh: Zimbabue | Zimbabwe
riu: Rhode Island
rm: Rumanía | Romania
ru: Rusia | Russia (Federation)
rw: Ruanda | Rwanda
sa: Sudáfrica | South Africa
sc: San Bartolomé | Saint-Barthélemy
scu: Carolina del Sur | South Carolina
sd: Sudán del Sur | South Sudan
sdu: Dakota del Sur | South Dakota
se: Seychelles
sf: Santo Tomé y Príncipe | Sao Tome and Principe
sg: Senegal
sh: Ceuta y Melilla | Spanish North Africa
si: Singapur | Singapore
sj: Sudán | Sudan
sl: Sierra Leona | Sierra Leone
sm: San Marino
sn: Sint Maarten
snc: Saskatchewan
so: Somalia
sq: Esuatini | Swaziland
sr: Surinam
ss: Sahara Occidental | Western Sahara
st: San Martín (Francia) | Saint-Martin
stk: Escocia | Scotland
su: Arabia Saudí | Saudi Arabia
sw: Suecia | Sweden
sx: Namibia
sy: Siria | Syria
sz: Suiza | Switzerland
ta: Tayikistán | Tajikistan
tc: Islas Turcas y Caicos | Turks and Caicos Islands
tg: Togo
th: Tailandia | Thailand
ti: Tunez | Tunisia
tk: Turkmenistán | Turkmenistan
tl: Tokelau
tma: Tasmania
tnu: Tennessee
to: Tonga
tr: Trinidad y Tobago | Trinidad and Tobago
ts: Emiratos Árabes Unidos | United Arab Emirates
tu: Turquía | Turkey
tv: Tuvalu
txu: Texas
tz: Tanzania
ua: Egipto | Egypt
uc: Otras islas caribeñas de Estados Unidos | United States Misc. Caribbean Islands
ug: Uganda
uik: Otras islas del Reino Unido | United Kingdom Misc. Islands
un: Ucrania | Ukraine
up: Otras islas del Pacífico de Estados Unidos | United States Misc. Pacific Islands
utu: Utah
uv: Burquina Faso | Burkina Faso
uz: Uzbekistán | Uzbekistan
vau: Virginia
vb: Islas Vírgenes, Británicas | British Virgin Islands
vc: Ciudad del Vaticano | Vatican City
vi: Islas Vírgenes, de EEUU. | Virgin Islands of the United States
vm: Vietnam
vp: Varios lugares | Various places
vra: Victoria
vtu: Vermont
wau: Washington (estado) | Washington (State)
wea: Australia Oeste | Western Australia
wf: Wallis y Futuna | Wallis and Futuna
wiu: Wisconsin
wj: Cisjordania | West Bank of the Jordan River
wk: Isla Wake | Wake Island
wlk: Gales | Wales
ws: Samoa
wvu: Virginia Occidental | West Virginia
wyu: Wyoming
xa: Isla de Navidad | Christmas Island (Indian Ocean)
xb: Islas Cocos (Keeling) | Cocos (Keeling) Islands
xc: Islas Maldivas | Maldives
xd: San Cristóbal y Nieves | Saint Kitts-Nevis
xe: Islas Marshall | Marshall Islands
xf: Islas Midway | Midway Islands
xga: Islas del Mar del Coral | Coral Sea Islands Territory
xh: Niue
xj: Santa Elena | Saint Helena
xk: Santa Lucía | Saint Lucia
xl: San Pedro y Miquelon | Saint Pierre and Miquelon
xm: San Vicente y las Granadinas | Saint Vincent and the Grenadines
xn: Macedonia del Norte | Macedonia
xna: Nueva Gales del Sur | New South Wales
xo: Eslovaquia | Slovakia
xoa: Territorio Noroeste | Northern Territory
xp: Islas Spratly | Spratly Island
xr: Chequia | Czech Republic
xra: Australia Sur | South Australia
xs: Islas Georgias del Sur y Sándwich del Sur | South Georgia and the South Sandwich Islands
xv: Eslovenia | Slovenia
xxc: Canadá | Canada
ye: Yemen
ykc: Yukón | Yukon Territory
za: Zambia
gg: Guernsey
im: Isla de Man | Isle of Man
je: Jersey
ac: Islas Ashmore y Cartier | Ashmore and Cartier Islands (obsolete)
air: Armenian S.S.R. (obsolete)
ajr: Azerbaijan S.S.R. (obsolete)
bwr: Byelorussian S.S.R. (obsolete)
cn: Canadá | Canada (obsolete)
cp: Islas Cantón y Enderbury | Canton and Enderbury Islands (obsolete)
cs: Checoslovaquia | Czechoslovakia (obsolete)
cz: Zona del Canal de Panamá | Canal Zone (obsolete)
err: Estonia (obsolete)
ge: República Democrática Alemana | Germany (East) (obsolete)
gn: Islas Gilbert y Ellice | Gilbert and Ellice Islands (obsolete)
gsr: Georgian S.S.R. (obsolete)
hk: Hong Kong (obsolete)
iu: Zonas desmilitarizadas de Israel y Siria | Israel-Syria Demilitarized Zones (obsolete)
iw: Israel-Jordan Demilitarized Zones (obsolete)
jn: Jan Mayen (obsolete)
kgr: Kirghiz S.S.R. (obsolete)
kzr: Kazakh S.S.R. (obsolete)
lir: Lituania | Lithuania (obsolete)
ln: Islas de la Línea centrales y del sur | Central and Southern Line Islands (obsolete)
lvr: Letonia | Latvia (obsolete)
mh: Macao (obsolete)
mvr: Moldavian S.S.R. (obsolete)
na: Antillas Neerlandesas | Netherlands Antilles (obsolete)
nm: Islas Marianas del Norte | Northern Mariana Islands (obsolete)
pt: Portuguese Timor (obsolete)
rur: Russian S.F.S.R. (obsolete)
ry: Islas Ryukyu del Sur | Ryukyu Islands, Southern (obsolete)
sb: Svalbard (obsolete)
sk: Sikkim (obsolete)
sv: Islas del Cisne | Swan Islands (obsolete)
tar: Tajik S.S.R. (obsolete)
tkr: Turkmen S.S.R. (obsolete)
tt: Territorio en Fideicomiso de las Islas del Pacífico | Trust Territory of the Pacific Islands (obsolete)
ui: Otras islas del Reino Unido | United Kingdom Misc. Islands (obsolete)
uk: Reino Unido | United Kingdom (obsolete)
unr: Ucrania | Ukraine (obsolete)
ur: Unión Soviética | Soviet Union (obsolete)
us: Estados Unidos | United States (obsolete)
uzr: Uzbek S.S.R. (obsolete)
vn: Vietnam del Norte | Vietnam, North (obsolete)
vs: Vietnam del Sur | Vietnam, South (obsolete)
wb: Berlín Occidental | West Berlin (obsolete)
xi: Saint Kitts-Nevis-Anguilla (obsolete)
xxr: Unión Soviética | Soviet Union (obsolete)
ys: Yemen del Sur | Yemen (People's Democratic Republic) (obsolete)
yu: Yugoslavia | Serbia and Montenegro (obsolete)
