# MARC geographic area codes, for 043.
s-pe---: Perú | Peru
s-ag---: Argentina
s-ck---: Colombia
e-sp---: España | Spain
n-mx---: México | Mexico
s-cl---: Chile
s-ec---: Ecuador
s-bo---: Bolivia
cl-----: América Latina | Latin America
a------: Asia
a-af---: Afganistán | Afghanistan
a-ai---: Armenia | Armenia (Republic)
a-aj---: Azerbaiyán | Azerbaijan
a-ba---: Baréin | Bahrain
a-bg---: Bangladés | Bangladesh
a-bn---: Borneo
a-br---: Birmania (Myanmar) | Burma
a-bt---: Bután | Bhutan
a-bx---: Brunéi | Brunei
a-cb---: Camboya | Cambodia
a-cc---: China
a-cc-an: Anhui Sheng (China)
a-cc-ch: Zhejiang Sheng (China)
a-cc-cq: Chongqing (China)
a-cc-fu: Fujian Sheng (China)
a-cc-ha: Hainan Sheng (China)
a-cc-he: Heilongjiang Sheng (China)
a-cc-hh: Hubei Sheng (China)
a-cc-hk: Hong Kong (China)
a-cc-ho: Henan Sheng (China)
a-cc-hp: Hebei Sheng (China)
a-cc-hu: Hunan Sheng (China)
a-cc-im: Inner Mongolia (China)
a-cc-ka: Gansu Sheng (China)
a-cc-kc: Guangxi Zhuangzu Zizhiqu (China)
a-cc-ki: Jiangxi Sheng (China)
a-cc-kn: Guangdong Sheng (China)
a-cc-kr: Jilin Sheng (China)
a-cc-ku: Jiangsu Sheng (China)
a-cc-kw: Guizhou Sheng (China)
a-cc-lp: Liaoning Sheng (China)
a-cc-mh: 'Macau (China : Special Administrative Region)'
a-cc-nn: Ningxia Huizu Zizhiqu (China)
a-cc-pe: Beijing (China)
a-cc-sh: Shanxi Sheng (China)
a-cc-sm: Shanghai (China)
a-cc-sp: Shandong Sheng (China)
a-cc-ss: Shaanxi Sheng (China)
a-cc-su: Xinjiang Uygur Zizhiqu (China)
a-cc-sz: Sichuan Sheng (China)
a-cc-ti: Tibet (China)
a-cc-tn: Tianjin (China)
a-cc-ts: Qinghai Sheng (China)
a-cc-yu: Yunnan Sheng (China)
a-ccg--: Río Yangtsé | Yangtze River (China)
a-cck--: Montes Kunlun | Kunlun Mountains (China and India)
a-ccp--: Mar de Bohai | Bo Hai (China)
a-ccs--: Río Xi | Xi River (China)
a-ccy--: Río Amarillo | Yellow River (China)
a-ce---: Sri Lanka
a-ch---: Taiwán | Taiwan
a-cy---: Chipre | Cyprus
a-em---: Timor Oriental | Timor-Leste
a-gs---: Georgia | Georgia (Republic)
a-ii---: India
a-io---: Indonesia
a-iq---: Irak | Iraq
a-ir---: Irán | Iran
a-is---: Israel
a-ja---: Japón | Japan
a-jo---: Jordania | Jordan
a-kg---: Kirguistán | Kyrgyzstan
a-kn---: Corea del Norte | Korea (North)
a-ko---: Corea del Sur | Korea (South)
a-kr---: Corea | Korea
a-ku---: Kuwait
a-kz---: Kazajistán | Kazakhstan
a-le---: Líbano | Lebanon
a-ls---: Laos
a-mk---: Omán | Oman
a-mp---: Mongolia
a-my---: Malasia | Malaysia
a-np---: Nepal
a-nw---: Nueva Guinea | New Guinea
a-ph---: Filipinas | Philippines
a-pk---: Pakistán | Pakistan
a-pp---: Papúa Nueva Guinea | Papua New Guinea
a-qa---: Catar | Qatar
a-si---: Singapur | Singapore
a-su---: Arabia Saudí | Saudi Arabia
a-sy---: Siria | Syria
a-ta---: Tayikistán | Tajikistan
a-th---: Tailandia | Thailand
a-tk---: Turkmenistán | Turkmenistan
a-ts---: Emiratos Árabes Unidos | United Arab Emirates
a-tu---: Turquía | Turkey
a-uz---: Uzbekistán | Uzbekistan
a-vt---: Vietnam
a-ye---: Yemen | Yemen (Republic)
aa-----: Río Amur | Amur River (China and Russia)
ab-----: Golfo de Bengala | Bengal, Bay of
ac-----: Asia Central | Asia, Central
ae-----: Asia Oriental | East Asia
af-----: Golfo de Tailandia | Thailand, Gulf of
ag-----: Río Mekong | Mekong River
ah-----: Himalaya | Himalaya Mountains
ai-----: Indochina
ak-----: Mar Caspio | Caspian Sea
am-----: Malaca | Malaya
an-----: Mar de la China Oriental | East China Sea
ao-----: Mar de la China Meridional | South China Sea
aopf---: Islas Paracel | Paracel Islands
aoxp---: Islas Spratly | Spratly Islands
ap-----: Golfo Pérsico | Persian Gulf
ar-----: Península Arábiga | Arabian Peninsula
as-----: Sudeste Asiático | Southeast Asia
at-----: Tian Shan | Tien Shan
au-----: Mar Arábigo | Arabian Sea
aw-----: Oriente Medio | Middle East
awba---: Cisjordania | West Bank
awgz---: Franja de Gaza | Gaza Strip
ay-----: Mar Amarillo | Yellow Sea
az-----: Asia Meridional | South Asia
b------: Mancomunidad Británica | Commonwealth countries
c------: Zonas intercontinentales del hemisferio occidental | Intercontinental areas (Western Hemisphere)
cc-----: Caribe | Caribbean Area
d------: Países en desarrollo | Developing countries
dd-----: Países desarrollados | Developed countries
e------: Europa | Europe
e-aa---: Albania
e-an---: Andorra
e-au---: Austria
e-be---: Bélgica | Belgium
e-bn---: Bosnia y Herzegovina | Bosnia and Herzegovina
e-bu---: Bulgaria
e-bw---: Bielorrusia | Belarus
e-ci---: Croacia | Croatia
e-cs---: Checoslovaquia | Czechoslovakia
e-dk---: Dinamarca | Denmark
e-er---: Estonia
e-fi---: Finlandia | Finland
e-fr---: Francia | France
e-ge---: Alemania Oriental | Germany (East)
e-gi---: Gibraltar
e-gr---: Grecia | Greece
e-gw---: Alemania Occidental | Germany (West)
e-gx---: Alemania | Germany
e-hu---: Hungría | Hungary
e-ic---: Islandia | Iceland
e-ie---: Irlanda | Ireland
e-it---: Italia | Italy
e-kv---: Kosovo
e-lh---: Liechtenstein
e-li---: Lituania | Lithuania
e-lu---: Luxemburgo | Luxembourg
e-lv---: Letonia | Latvia
e-mc---: Mónaco | Monaco
e-mm---: Malta
e-mo---: Montenegro
e-mv---: Moldavia | Moldova
e-ne---: Países Bajos | Netherlands
e-no---: Noruega | Norway
e-pl---: Polonia | Poland
e-po---: Portugal
e-rb---: Serbia
e-rm---: Rumanía | Romania
e-ru---: Rusia | Russia (Federation)
e-sm---: San Marino
e-sw---: Suecia | Sweden
e-sz---: Suiza | Switzerland
e-uk---: Gran Bretaña | Great Britain
e-uk-en: Inglaterra | England
e-uk-ni: Irlanda del Norte | Northern Ireland
e-uk-st: Escocia | Scotland
e-uk-ui: Dependencias insulares británicas | Great Britain Miscellaneous Island Dependencies
e-uk-wl: Gales | Wales
e-un---: Ucrania | Ukraine
e-ur---: Imperio ruso y Unión Soviética | Russia. Russian Empire. Soviet Union. Former Soviet Republics
e-urc--: Región Central de Chernozem | Central Chernozem Region (Russia)
e-ure--: Siberia Oriental | Siberia, Eastern (Russia)
e-urf--: Lejano Oriente ruso | Russian Far East (Russia)
e-urk--: Cáucaso | Caucasus
e-urn--: Noroeste de la Unión Soviética | Soviet Union, Northwestern
e-urp--: Río Volga | Volga River (Russia)
e-urr--: Cáucaso Norte | Caucasus, Northern (Russia)
e-urs--: Siberia | Siberia (Russia)
e-uru--: Urales | Ural Mountains (Russia)
e-urw--: Siberia Occidental | Siberia, Western (Russia)
e-vc---: Ciudad del Vaticano | Vatican City
e-xn---: Macedonia del Norte | Macedonia (Republic)
e-xo---: Eslovaquia | Slovakia
e-xr---: Chequia | Czech Republic
e-xv---: Eslovenia | Slovenia
e-yu---: Yugoslavia | Serbia and Montenegro
ea-----: Alpes | Alps
eb-----: Países bálticos | Baltic States
ec-----: Europa Central | Europe, Central
ed-----: Balcanes | Balkan Peninsula
ee-----: Europa Oriental | Europe, Eastern
el-----: Benelux | Benelux countries
en-----: Europa del Norte | Europe, Northern
eo-----: Río Danubio | Danube River
ep-----: Pirineos | Pyrenees
er-----: Río Rin | Rhine River
es-----: Europa del Sur | Europe, Southern
ev-----: Escandinavia | Scandinavia
ew-----: Europa Occidental | Europe, Western
f------: África | Africa
f-ae---: Algeria
f-ao---: Angola
f-bd---: Burundi
f-bs---: Botsuana | Botswana
f-cd---: Chad
f-cf---: República del Congo | Congo (Brazzaville)
f-cg---: República Democrática del Congo | Congo (Democratic Republic)
f-cm---: Camerún | Cameroon
f-cx---: República Centroafricana | Central African Republic
f-dm---: Benín | Benin
f-ea---: Eritrea
f-eg---: Guinea Ecuatorial | Equatorial Guinea
f-et---: Etiopía | Ethiopia
f-ft---: Yibuti | Djibouti
f-gh---: Ghana
f-gm---: Gambia
f-go---: Gabón | Gabon
f-gv---: Guinea
f-iv---: Costa de Marfíl | Côte d'Ivoire
f-ke---: Kenia | Kenya
f-lb---: Liberia
f-lo---: Lesoto | Lesotho
f-ly---: Libia | Libya
f-mg---: Madagascar
f-ml---: Malí | Mali
f-mr---: Marruecos | Morocco
f-mu---: Mauritania
f-mw---: Malaui | Malawi
f-mz---: Mozambique
f-ng---: Niger
f-nr---: Nigeria
f-pg---: Guinea-Bisáu | Guinea-Bissau
f-rh---: Zimbabue | Zimbabwe
f-rw---: Ruanda | Rwanda
f-sa---: Sudáfrica | South Africa
f-sd---: Sudán del Sur | South Sudan
f-sf---: Santo Tomé y Príncipe | Sao Tome and Principe
f-sg---: Senegal
f-sh---: Ceuta y Melilla | Spanish North Africa
f-sj---: Sudán | Sudan
f-sl---: Sierra Leona | Sierra Leone
f-so---: Somalia
f-sq---: Esuatini | Swaziland
f-ss---: Sahara Occidental | Western Sahara
f-sx---: Namibia
f-tg---: Togo
f-ti---: Tunez | Tunisia
f-tz---: Tanzania
f-ua---: Egipto | Egypt
f-ug---: Uganda
f-uv---: Burquina Faso | Burkina Faso
f-za---: Zambia
fa-----: Atlas | Atlas Mountains
fb-----: África subsahariana | Africa, Sub-Saharan
fc-----: África Central | Africa, Central
fd-----: Sahara
fe-----: África Oriental | Africa, Eastern
ff-----: África del Norte | Africa, North
fg-----: Río Congo | Congo River
fh-----: África Nororiental | Africa, Northeast
fi-----: Río Níger | Niger River
fl-----: Río Nilo | Nile River
fn-----: Sudán (región) | Sudan (Region)
fq-----: África ecuatorial francófona | Africa, French-speaking Equatorial
fr-----: Gran Valle del Rift | Great Rift Valley
fs-----: África Austral | Africa, Southern
fu-----: Canal de Suez | Suez Canal (Egypt)
fv-----: Río Volta | Volta River (Ghana)
fw-----: África Occidental | Africa, West
fz-----: Río Zambeze | Zambezi River
h------: Comunidad Francesa | French Community
i------: Océano Índico | Indian Ocean
i-bi---: Territorio Británico del Océano Índico | British Indian Ocean Territory
i-cq---: Comores, Islas | Comoros
i-fs---: Tierras Australes Francesas | Terres australes et antarctiques françaises
i-hm---: Islas Heard y McDonald | Heard and McDonald Islands
i-mf---: Mauricio | Mauritius
i-my---: Mayotte
i-re---: Reunión | Réunion
i-se---: Seychelles
i-xa---: Isla de Navidad | Christmas Island (Indian Ocean)
i-xb---: Islas Cocos (Keeling) | Cocos (Keeling) Islands
i-xc---: Islas Maldivas | Maldives
l------: Océano Atlántico | Atlantic Ocean
ln-----: Atlántico Norte | North Atlantic Ocean
lnaz---: Azores
lnbm---: Bermudas | Bermuda Islands
lnca---: Canarias | Canary Islands
lncv---: Cabo Verde
lnfa---: Islas Feroe | Faroe Islands
lnjn---: Jan Mayen | Jan Mayen Island
lnma---: Madeira | Madeira Islands
lnsb---: Svalbard | Svalbard (Norway)
ls-----: Atlántico Sur | South Atlantic Ocean
lsai---: Isla Ascensión | Ascension Island (Atlantic Ocean)
lsbv---: Isla Bouvet | Bouvet Island
lsfk---: Islas Malvinas | Falkland Islands
lstd---: Tristán de Acuña | Tristan da Cunha
lsxj---: Santa Elena | Saint Helena
lsxs---: Georgias y Sandwich del Sur | South Georgia and South Sandwich Islands
m------: Zonas intercontinentales del hemisferio oriental | Intercontinental areas (Eastern Hemisphere)
ma-----: Países árabes | Arab countries
mb-----: Mar Negro | Black Sea
me-----: Eurasia
mm-----: Mediterráneo | Mediterranean Region
mr-----: Mar Rojo | Red Sea
n------: América del Norte | North America
n-cn---: Canadá | Canada
n-cn-ab: Alberta
n-cn-bc: Columbia Británica | British Columbia
n-cn-mb: Manitoba
n-cn-nf: Terranova y Labrador | Newfoundland and Labrador
n-cn-nk: Nuevo Brunswick | New Brunswick
n-cn-ns: Nueva Escocia | Nova Scotia
n-cn-nt: Territorios del Noroeste | Northwest Territories
n-cn-nu: Nunavut
n-cn-on: Ontario
n-cn-pi: Isla del Príncipe Eduardo | Prince Edward Island
n-cn-qu: Quebec | Québec (Province)
n-cn-sn: Saskatchewan
n-cn-yk: Yukón | Yukon Territory
n-cnh--: Bahía de Hudson | Hudson Bay
n-cnm--: Provincias marítimas de Canadá | Maritime Provinces
n-cnp--: Praderas canadienses | Prairie Provinces
n-gl---: Groenlandia | Greenland
n-us---: Estados Unidos | United States
n-us-ak: Alaska
n-us-al: Alabama
n-us-ar: Arkansas
n-us-az: Arizona
n-us-ca: California
n-us-co: Colorado
n-us-ct: Connecticut
n-us-dc: Washington (D.C.)
n-us-de: Delaware
n-us-fl: Florida
n-us-ga: Georgia (Estados Unidos) | Georgia
n-us-hi: Hawái | Hawaii
n-us-ia: Iowa
n-us-id: Idaho
n-us-il: Illinois
n-us-in: Indiana
n-us-ks: Kansas
n-us-ky: Kentucky
n-us-la: Luisiana | Louisiana
n-us-ma: Massachusetts
n-us-md: Maryland
n-us-me: Maine
n-us-mi: Míchigan | Michigan
n-us-mn: Minnesota
n-us-mo: Missouri
n-us-ms: Misisipi | Mississippi
n-us-mt: Montana
n-us-nb: Nebraska
n-us-nc: Carolina del Norte | North Carolina
n-us-nd: Dakota del Norte | North Dakota
n-us-nh: Nuevo Hampshire | New Hampshire
n-us-nj: Nueva Jersey | New Jersey
n-us-nm: Nuevo México | New Mexico
n-us-nv: Nevada
n-us-ny: Nueva York | New York
n-us-oh: Ohio
n-us-ok: Oklahoma
n-us-or: Oregón | Oregon
n-us-pa: Pensilvania | Pennsylvania
n-us-ri: Rhode Island
n-us-sc: Carolina del Sur | South Carolina
n-us-sd: Dakota del Sur | South Dakota
n-us-tn: Tennessee
n-us-tx: Texas
n-us-ut: Utah
n-us-va: Virginia
n-us-vt: Vermont
n-us-wa: Washington (estado) | Washington (State)
n-us-wi: Wisconsin
n-us-wv: Virginia Occidental | West Virginia
n-us-wy: Wyoming
n-usa--: Apalaches | Appalachian Mountains
n-usc--: Medio Oeste de Estados Unidos | Middle West
n-use--: Nordeste de Estados Unidos | Northeastern States
n-usl--: Estados del Atlántico Medio | Middle Atlantic States
n-usm--: Río Misisipi | Mississippi River
n-usn--: Nueva Inglaterra | New England
n-uso--: Río Ohio | Ohio River
n-usp--: Oeste de Estados Unidos | West (U.S.)
n-usr--: Este de Estados Unidos | East (U.S.)
n-uss--: Río Misuri | Missouri River
n-ust--: Suroeste de Estados Unidos | Southwest, New
n-usu--: Sur de Estados Unidos | Southern States
n-xl---: San Pedro y Miquelon | Saint Pierre and Miquelon
nc-----: América Central | Central America
ncbh---: Belice | Belize
nccr---: Costa Rica
nccz---: Zona del Canal de Panamá | Canal Zone
nces---: El Salvador
ncgt---: Guatemala
ncho---: Honduras
ncnq---: Nicaragua
ncpn---: Panamá | Panama
nl-----: Grandes Lagos | Great Lakes (North America)
nm-----: Golfo de México | Mexico, Gulf of
np-----: Grandes Llanuras | Great Plains
nr-----: Montañas Rocosas | Rocky Mountains
nw-----: Antillas | West Indies
nwaq---: Antigua y Barbuda | Antigua and Barbuda
nwaw---: Aruba
nwbb---: Barbados
nwbf---: Bahamas
nwbn---: Bonaire
nwcj---: Islas Caimán | Cayman Islands
nwco---: Curazao | Curaçao
nwcu---: Cuba
nwdq---: Dominica
nwdr---: República Dominicana | Dominican Republic
nweu---: Sint Eustatius
nwgd---: Granada | Grenada
nwgp---: Guadalupe | Guadeloupe
nwhi---: La Española | Hispaniola
nwht---: Haití | Haiti
nwjm---: Jamaica
nwla---: Antillas Menores | Antilles, Lesser
nwli---: Islas de Sotavento | Leeward Islands (West Indies)
nwmj---: Montserrat
nwmq---: Martinica | Martinique
nwpr---: Puerto Rico
nwsc---: San Bartolomé | Saint-Barthélemy
nwsd---: Saba
nwsn---: Sint Maarten
nwst---: San Martín (Francia) | Saint-Martin
nwsv---: Islas del Cisne | Swan Islands (Honduras)
nwtc---: Islas Turcas y Caicos | Turks and Caicos Islands
nwtr---: Trinidad y Tobago | Trinidad and Tobago
nwuc---: Otras islas caribeñas de Estados Unidos | United States Miscellaneous Caribbean Islands
nwvb---: Islas Vírgenes, Británicas | British Virgin Islands
nwvi---: Islas Vírgenes, de EEUU. | Virgin Islands of the United States
nwwi---: Islas de Barlovento | Windward Islands (West Indies)
nwxa---: Anguila | Anguilla
nwxi---: San Cristóbal y Nieves | Saint Kitts and Nevis
nwxk---: Santa Lucía | Saint Lucia
nwxm---: San Vicente y las Granadinas | Saint Vincent and the Grenadines
p------: Océano Pacífico | Pacific Ocean
pn-----: Pacífico Norte | North Pacific Ocean
po-----: Oceanía | Oceania
poas---: Samoa Estadounidense | American Samoa
pobp---: Islas Salomón | Solomon Islands
poci---: Islas Carolinas | Caroline Islands
pocw---: Islas Cook | Cook Islands
poea---: Isla de Pascua | Easter Island
pofj---: Fiyi | Fiji
pofp---: Polinesia Francesa | French Polynesia
pogg---: Islas Galápagos | Galapagos Islands
pogu---: Guam
poji---: Isla Johnston | Johnston Island
pokb---: Kiribati
poki---: Islas Kermadec | Kermadec Islands
poln---: Islas de la Línea | Line Islands
pome---: Melanesia
pomi---: Micronesia | Micronesia (Federated States)
ponl---: Nueva Caledonia | New Caledonia
ponn---: Vanuatu
ponu---: Nauru
popc---: Islas Pitcairn | Pitcairn Island
popl---: Palaos | Palau
pops---: Polinesia | Polynesia
posh---: Islas Samoa | Samoan Islands
potl---: Tokelau
poto---: Tonga
pott---: Micronesia
potv---: Tuvalu
poup---: Otras islas del Pacífico de Estados Unidos | United States Miscellaneous Pacific Islands
powf---: Wallis y Futuna | Wallis and Futuna Islands
powk---: Isla Wake | Wake Island
pows---: Samoa
poxd---: Islas Marianas | Mariana Islands
poxe---: Islas Marshall | Marshall Islands
poxf---: Islas Midway | Midway Islands
poxh---: Niue
ps-----: Pacífico Sur | South Pacific Ocean
q------: Regiones frías | Cold regions
r------: Ártico | Arctic Ocean
s------: América del Sur | South America
s-bl---: Brasil | Brazil
s-fg---: Guayana Francesa | French Guiana
s-gy---: Guyana
s-py---: Paraguay
s-sr---: Surinam | Suriname
s-uy---: Uruguay
s-ve---: Venezuela
sa-----: Amazonas | Amazon River
sn-----: Andes
sp-----: Río de la Plata | Rio de la Plata (Argentina and Uruguay)
t------: Antártida | Antarctic Ocean
u------: Australasia
u-ac---: Islas Ashmore y Cartier | Ashmore and Cartier Islands
u-at---: Australia
u-at-ac: Territorio Capital Australiano | Australian Capital Territory
u-atc--: Australia Central | Central Australia
u-ate--: Australia Oriental | Eastern Australia
u-atn--: Australia Septentrional | Northern Australia
u-at-ne: Nueva Gales del Sur | New South Wales
u-at-no: Territorio del Norte | Northern Territory
u-at-qn: Queensland
u-at-sa: Australia Sur | South Australia
u-at-tm: Tasmania
u-at-vi: Victoria
u-at-we: Australia Oeste | Western Australia
u-cs---: Islas del Mar del Coral | Coral Sea Islands
u-nz---: Nueva Zelanda | New Zealand
w------: Trópicos | Tropics
x------: Tierra | Earth
xa-----: Hemisferio oriental | Eastern Hemisphere
xb-----: Hemisferio norte | Northern Hemisphere
xc-----: Hemisferio sur | Southern Hemisphere
xd-----: Hemisferio occidental | Western Hemisphere
zd-----: Espacio profundo | Deep space
zju----: Júpiter | Jupiter
zma----: Marte | Mars
zme----: Mercurio | Mercury
zmo----: Luna | Moon
zne----: Neptuno | Neptune
zo-----: Espacio exterior | Outer space
zpl----: Plutón | Pluto
zs-----: Sistema solar | Solar system
zsa----: Saturno | Saturn
zsu----: Sol | Sun
zur----: Urano | Uranus
zve----: Venus
a-hk---: Hong Kong (obsolete)
a-mh---: Macao (obsolete)
a-ok---: Okinawa (obsolete)
a-pt---: Portuguese Timor (obsolete)
a-sk---: Sikkim (obsolete)
a-vn---: Vietnam del Norte | Viet Nam, North (obsolete)
a-vs---: Vietnam del Sur | Viet Nam, South (obsolete)
a-ys---: Yemen del Sur | Yemen (People's Democratic Republic) (obsolete)
awiu---: Zonas desmilitarizadas de Israel y Siria | Israel-Syria Demilitarized Zones (obsolete)
awiw---: Israel-Jordan Demilitarized Zones (obsolete)
awiy---: Zona neutral de Irak y Arabia Saudí | Iraq-Saudi Arabia Neutral Zone (obsolete)
cm-----: Middle America (obsolete)
cr-----: Circumcaribbean (obsolete)
e-ur-ai: Armenia | Armenia (Republic) (obsolete)
e-ur-aj: Azerbaiyán | Azerbaijan (obsolete)
e-ur-bw: Bielorrusia | Belarus (obsolete)
e-ur-er: Estonia (obsolete)
e-ur-gs: Georgia | Georgia (Republic) (obsolete)
e-ur-kg: Kirguistán | Kyrgyzstan (obsolete)
e-ur-kz: Kazajistán | Kazakhstan (obsolete)
e-ur-li: Lituania | Lithuania (obsolete)
e-ur-lv: Letonia | Latvia (obsolete)
e-ur-mv: Moldavia | Moldova (obsolete)
e-ur-ru: Rusia | Russia (Federation) (obsolete)
e-ur-ta: Tayikistán | Tajikistan (obsolete)
e-ur-tk: Turkmenistán | Turkmenistan (obsolete)
e-ur-un: Ucrania | Ukraine (obsolete)
e-ur-uz: Uzbekistán | Uzbekistan (obsolete)
e-url--: Región Central de Rusia | Central Region, RSFSR (obsolete)
e-uro--: Asia Central soviética | Soviet Central Asia (obsolete)
e-urv--: Región del Volga-Viatka | Volgo-Viatskii Region, RSFSR (obsolete)
ei-----: Península Ibérica | Iberian Peninsula (obsolete)
et-----: Europa centro-oriental | Europe, East Central (obsolete)
f-by---: Biafra (obsolete)
f-if---: Ifni (obsolete)
i-xo---: Socotra | Socotra Island (obsolete)
n-usw--: Noroeste de Estados Unidos | Northwest (U.S.) (obsolete)
nwbc---: Barbuda (obsolete)
nwga---: Antillas Mayores | Greater Antilles (obsolete)
nwgs---: Granadinas | Grenadines (obsolete)
nwna---: Antillas Neerlandesas | Netherlands Antilles (obsolete)
nwsb---: San Bartolomé | Saint-Barthélemy (obsolete)
nwvr---: Islas Vírgenes | Virgin Islands (obsolete)
pocp---: Islas Cantón y Enderbury | Canton and Enderbury Islands (obsolete)
pogn---: Islas Gilbert y Ellice | Gilbert and Ellice Islands (obsolete)
pory---: Islas Ryukyu del Sur | Ryukyu Islands, Southern (obsolete)
posc---: Islas Santa Cruz | Santa Cruz Islands (obsolete)
posn---: Islas Salomón | Solomon Islands (obsolete)
t-ay---: Antártida | Antarctica (obsolete)
v------: Países comunistas | Communist countries (obsolete)
