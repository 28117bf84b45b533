# MARC language codes, the commonest first.
spa:
  name: Español | Spanish
  synonyms:
  - castellano
eng: Inglés | English
fre: Francés | French
por: Portugués | Portuguese
que: Quechua
aym: Aimara | Aymara
ger: Alemán | German
ita: Italiano | Italian
lat: Latín | Latin
cat: Catalán | Catalan
grn: Guaraní | Guarani
aar: Afar
abk: Abjaziano | Abkhaz
ace: Achinese
ach: Acoli
ada: Adangme
ady: Adigué | Adygei
afa: Lenguas afroasiáticas | Afroasiatic (Other)
afh: Afrihili | Afrihili (Artificial language)
afr: Afrikaans
ain: Ainu
aka: Akan
akk: Acadio | Akkadian
alb: Albanés | Albanian
ale: Aleutiano | Aleut
alg: Algonquinas, lenguas | Algonquian (Other)
alt: Altai del Sur | Altai
amh: Ámárico | Amharic
ang: Inglés Arcaico (ca. 450-1100) | English, Old (ca. 450-1100)
anp: Angika
apa: Apache, lenguas | Apache languages
ara: Árábe | Arabic
arc: Arameo oficial (700-300 AC) | Aramaic
arg: Aragonés | Aragonese
arm: Armenio | Armenian
arn: Mapuche
arp: Arapaho
art: Lenguas artificiales | Artificial (Other)
arw: Arawak
asm: Assamais | Assamese
ast: Asturiano | Bable
ath: Atabascas, lenguas | Athapascan (Other)
aus: Australianas, lenguas | Australian languages
ava: Avaric
ave: Avestan
awa: Awadhi
aze: Azerbayano | Azerbaijani
bad: Banda, lenguas | Banda languages
bai: Bamileke, lenguas | Bamileke languages
bak: Bashkir
bal: Baluchi
bam: Bambara
ban: Balinés | Balinese
baq:
  name: Euskera | Basque
  synonyms:
  - vasco
bas: Basa
bat: Lenguas bálticas | Baltic (Other)
bej: Beya | Beja
bel: Bieloruso | Belarusian
bem: Bemba
ben: Bengalí | Bengali
ber: Lenguas bereberes | Berber (Other)
bho: Bhojpuri
bih: Idiomas bihari | Bihari (Other)
bik: Bikol
bin: Bini | Edo
bis: Bislama
bla: Siksika
bnt: Lenguas bantúes | Bantu (Other)
bos: Bosnio | Bosnian
bra: Braj
bre: Bretón | Breton
btk: Batak, lenguas | Batak
bua: Buriat
bug: Buguinés | Bugis
bul: Búlgaro | Bulgarian
bur: Birmano | Burmese
byn: Blin (Bilin) | Bilin
cad: Caddo
cai: Otras lenguas indígenas de América Central | Central American Indian (Other)
car: Galibi caribeño | Carib
cau: Lenguas caucásicas | Caucasian (Other)
ceb: Cebuano
cel: Lenguas celtas | Celtic (Other)
cha: Chamorro
chb: Chibcha
che: Checheno | Chechen
chg: Chagatai
chi: Chino | Chinese
chk: Chuukese
chm: Mari
chn: Chinook, jerga | Chinook jargon
cho: Choctaw
chp: Chipewyan
chr: Cheroqui | Cherokee
chu: Eslavo eclesiástico antiguo | Church Slavic
chv: Chuvash
chy: Cheyenne
cmc: Chamic, lenguas | Chamic languages
cop: Copto | Coptic
cor: Córnico | Cornish
cos: Corso | Corsican
cpe: Criollos y pidgins basados en el inglés | Creoles and Pidgins, English-based (Other)
cpf: Criollos y pidgins basados en el francés | Creoles and Pidgins, French-based (Other)
cpp: Criollos y pidgins basados en el portugués | Creoles and Pidgins, Portuguese-based (Other)
cre: Cree
crh: Tártaro de Crimea | Crimean Tatar
crp: Criollos y pidgins | Creoles and Pidgins (Other)
csb: Kashubiano | Kashubian
cus: Idiomas cushísticos | Cushitic (Other)
cze: Checo | Czech
dak: Dakota
dan: Danés | Danish
dar: Dargwa
day: Idiomas de la tierra Dayak | Dayak
del: Delaware
den: Eslavo (Athapascan) | Slavey
dgr: Dogrib
din: Dinka
div: Maldivo | Divehi
doi: Dogri
dra: Idiomas drávidos | Dravidian (Other)
dsb: Serbio Baja Edad Media | Lower Sorbian
dua: Duala
dum: Neerlandés Medieval (ca. 1050-1350) | Dutch, Middle (ca. 1050-1350)
dut: Neerlandés | Dutch
dyu: Dyula
dzo: Butaní | Dzongkha
efi: Efik
egy: Egipcio (Antiguo) | Egyptian
eka: Ekajuk
elx: Elamita | Elamite
enm: Ingles Medieval (1100-1500) | English, Middle (1100-1500)
epo: Esperanto
est: Estonio | Estonian
ewe: Ewe
ewo: Ewondo
fan: Fang
fao: Feroés | Faroese
fat: Fanti
fij: Fidji | Fijian
fil: Filipino
fin: Finés | Finnish
fiu: Idiomas ugrofineses | Finno-Ugrian (Other)
fon: Fon
frm: Francés Medieval (ca. 1400-1600) | French, Middle (ca. 1300-1600)
fro: Francés Arcaico (842-ca. 1400) | French, Old (ca. 842-1300)
frr: Frisón septentrional | North Frisian
frs: Frisón oriental | East Frisian
fry: Frisón occidental | Frisian
ful: Fulah | Fula
fur: Friuliano | Friulian
gaa: Ga | Gã
gay: Gayo
gba: Gbaya
gem: Lenguas germánicas | Germanic (Other)
geo: Georgiano | Georgian
gez: Geez | Ethiopic
gil: Gilbertés | Gilbertese
gla: Gaélico, escocés gaélico | Scottish Gaelic
gle: Irlandés | Irish
glg: Gallego | Galician
glv: Manx [Gaélico de Manx] | Manx
gmh: Alemán, Alta Edad Media (ca. 1050-1500) | German, Middle High (ca. 1050-1500)
goh: Alemán, Baja Edad Media (ca. 750-1050) | German, Old High (ca. 750-1050)
gon: Gondi
gor: Gorontalo
got: Gótico | Gothic
grb: Grebo
grc: Griego antiguo | Greek, Ancient (to 1453)
gre: Griego moderno | Greek, Modern (1453-)
gsw: Alemán suizo | Swiss German
guj: Guyaratí | Gujarati
gwi: Gwich'in
hai: Haida
hat: Haitiano | Haitian French Creole
hau: Haussa | Hausa
haw: Hawaiano | Hawaiian
heb: Hebreo | Hebrew
her: Herero
hil: Hiligainón | Hiligaynon
him: Idiomas Himachali | Western Pahari languages
hin: Hindi
hit: Hitita | Hittite
hmn: Hmong
hmo: Hiri Motu
hrv: Croata | Croatian
hsb: Serbio Alta Edad Media | Upper Sorbian
hun: Húngaro | Hungarian
hup: Hupa
iba: Iban
ibo: Igbo
ice: Islandés | Icelandic
ido: Ido
iii: Yi Sinchuán | Sichuan Yi
ijo: Ijo, lenguas | Ijo
iku: Inuktitut
ile: Interlingue
ilo: Iloko
ina: Interlingua (Asociación de la Lengua Auxiliar Internacional) | Interlingua (International Auxiliary Language Association)
inc: Idiomas índicos | Indic (Other)
ind: Indonesio | Indonesian
ine: Idiomas indoeuropeos | Indo-European (Other)
inh: Ingush
ipk: Inupiak | Inupiaq
ira: Idiomas iraníes | Iranian (Other)
iro: Iroquíes, lenguas | Iroquoian (Other)
jav: Javanés | Javanese
jbo: Lojban | Lojban (Artificial language)
jpn: Japonés | Japanese
jpr: Judeo-Persa | Judeo-Persian
jrb: Judeo-Árabigo | Judeo-Arabic
kaa: Kara-Kalpak
kab: Kabyle
kac: Kachin
kal: Groenlandés | Kalâtdlisut
kam: Kamba
kan: Canarés | Kannada
kar: Karen, lenguas | Karen languages
kas: Kashmir | Kashmiri
kau: Kanuri
kaw: Kawi
kaz: Kazako | Kazakh
kbd: Kabardiano | Kabardian
kha: Khasi
khi: Idiomas khoisan | Khoisan (Other)
khm: Camboyano (jémer) central | Khmer
kho: Khotanés | Khotanese
kik: Kikuyu, Gikuyu | Kikuyu
kin: Kinyarwanda
kir: Kirghizo | Kyrgyz
kmb: Kimbundu
kok: Konkani
kom: Komi
kon: Kongo
kor: Coreano | Korean
kos: Kosraeano | Kosraean
kpe: Kpelle
krc: Karachayo-Bálkaro | Karachay-Balkar
krl: Kareliano | Karelian
kro: Kru, lenguas | Kru (Other)
kru: Kurukh
kua: Kuanyama
kum: Kumyk
kur: Kurdo | Kurdish
kut: Kutenai | Kootenai
lad: Ladino (Judeo-español) | Ladino
lah: Lahnda | Lahndā
lam: Lamba | Lamba (Zambia and Congo)
lao: Laosiano | Lao
lav: Letón | Latvian
lez: Lezghiano | Lezgian
lim: Limburgués | Limburgish
lin: Lingala
lit: Lituano | Lithuanian
lol: Mongo | Mongo-Nkundu
loz: Lozi
ltz: Luxemburgués | Luxembourgish
lua: Luba-Lulua
lub: Luba-Katanga
lug: Ganda
lui: Luiseno | Luiseño
lun: Lunda
luo: Luo (Kenia y Tanzania) | Luo (Kenya and Tanzania)
lus: Lushai
mac: Macedonio | Macedonian
mad: Madurese
mag: Magahi
mah: Marshall | Marshallese
mai: Maithili
mak: Makasar
mal: Malabar | Malayalam
man: Mandingo
mao: Maorí | Maori
map: Idiomas austronesios | Austronesian (Other)
mar: Marath | Marathi
mas: Masai | Maasai
may: Malayo | Malay
mdf: Moksha
mdr: Mandar
men: Mende
mga: Irlandés medieval (900-1200) | Irish, Middle (ca. 1100-1550)
mic: Micmac
min: Minangkabau
mis: Idiomas no codificados | Miscellaneous languages
mkh: Idiomas mon-khemer | Mon-Khmer (Other)
mlg: Malgache | Malagasy
mlt: Maltés | Maltese
mnc: Manchú | Manchu
mni: Manipuri
mno: Manobo, lenguas | Manobo languages
moh: Mohawk
mon: Mongol | Mongolian
mos: Mossi | Mooré
mul: Varias lenguas | Multiple languages
mun: Munda, lenguas | Munda (Other)
mus: Creek
mwl: Mirandés | Mirandese
mwr: Marwari
myn: Lenguas mayas | Mayan languages
myv: Erzya
nah: Náhuatl | Nahuatl
nai: Idiomas indios de norteamérica | North American Indian (Other)
nap: Neapolitano | Neapolitan Italian
nau: Nauru
nav: Navajo
nbl: Ndebele del Sur | Ndebele (South Africa)
nde: Ndebele del Norte | Ndebele (Zimbabwe)
ndo: Ndonga
nds: Bajo alemán | Low German
nep: Nepalés | Nepali
new: Nepal Bhasa | Newari
nia: Nias
nic: Idiomas del Niger-Kordofanianos | Niger-Kordofanian (Other)
niu: Niuean
nno: Noruego Nynorsk | Norwegian (Nynorsk)
nob: Bokmål, Noruego | Norwegian (Bokmål)
nog: Nogai
non: Noruego Antiguo | Old Norse
nor: Noruego | Norwegian
nqo: N'Ko
nso: Pedi | Northern Sotho
nub: Nubias, lenguas | Nubian languages
nwc: Newari clásico | Newari, Old
nya: Chewa | Nyanja
nym: Nyamwezi
nyn: Nyankole
nyo: Nyoro
nzi: Nzima
oci: Occitano (después de 1500) | Occitan (post-1500)
oji: Ojibwa
ori: Oriya
orm: Oromo (Afan) | Oromo
osa: Osage
oss: Ossetiano | Ossetic
ota: Turco otomano (1500-1928) | Turkish, Ottoman
oto: Otomanas, lenguas | Otomian languages
paa: Idiomas papúes | Papuan (Other)
pag: Pangasinan
pal: Pahlavi
pam: Pampanga
pan: Panyabí | Panjabi
pap: Papiamento
pau: Palauan
peo: Persa antiguo (ca. 600-400 a.C.) | Old Persian (ca. 600-400 B.C.)
per: Persa | Persian
phi: Idiomas filipinos | Philippine (Other)
phn: Fenicio | Phoenician
pli: Pali
pol: Polaco | Polish
pon: Pohnpeian
pra: Prakrit, lenguas | Prakrit languages
pro: Provenzal antiguo (hasta 1500) | Provençal (to 1500)
pus: Pushto
raj: Rajasthani
rap: Rapanui
rar: Rarotongan
roa: Idiomas romances | Romance (Other)
roh: Romaní | Raeto-Romance
rom: Romaní | Romani
rum: Rumano | Romanian
run: Kiroundi | Rundi
rup: Valaco | Aromanian
rus: Ruso | Russian
sad: Sandawe
sag: Sango | Sango (Ubangi Creole)
sah: Yakut
sai: Otras lenguas indígenas de América del Sur | South American Indian (Other)
sal: Salishan, lenguas | Salishan languages
sam: Samaritano Arameo | Samaritan Aramaic
san: Sánscrito | Sanskrit
sas: Sasak
sat: Santali
scn: Siciliano | Sicilian Italian
sco: Escocés | Scots
sel: Selkup
sem: Idiomas semíticos | Semitic (Other)
sga: Irlandes arcaico (hasta 900) | Irish, Old (to 1100)
sgn: Signos, lenguas de | Sign languages
shn: Shan
sid: Sidamo
sin: Singala | Sinhalese
sio: Siouan, lenguas | Siouan (Other)
sit: Idiomas sino-tibetanos | Sino-Tibetan (Other)
sla: Idiomas eslavos | Slavic (Other)
slo: Eslovaco | Slovak
slv: Esloveno | Slovenian
sma: Sami del Sur | Southern Sami
sme: Sami del Norte | Northern Sami
smi: Idiomas sami | Sami
smj: Sami Lule | Lule Sami
smn: Sami Inari | Inari Sami
smo: Samoano | Samoan
sms: Sami Skolt | Skolt Sami
sna: Shona
snd: Sindhi
snk: Soninke
sog: Sogdian
som: Somalí | Somali
son: Songhay, lenguas | Songhai
sot: Sotho del Sur | Sotho
srd: Sardo | Sardinian
srn: Sranan Tongo | Sranan
srp: Serbio | Serbian
srr: Serer
ssa: Lenguas nilo-saharianas | Nilo-Saharan (Other)
ssw: Siswati | Swazi
suk: Sukuma
sun: Sondanés | Sundanese
sus: Susu
sux: Sumerio | Sumerian
swa: Swahili
swe: Sueco | Swedish
syc: Sirio clásico | Syriac
syr: Siriaco | Syriac, Modern
tah: Tahitiano | Tahitian
tai: Idiomas tailandeses | Tai (Other)
tam: Tamil
tat: Tataro | Tatar
tel: Telugu
tem: Timne | Temne
ter: Tereno | Terena
tet: Tetum
tgk: Tajiko | Tajik
tgl: Tagalo | Tagalog
tha: Tailandés | Thai
tib: Tibetano | Tibetan
tig: Tigre | Tigré
tir: Tigrinya
tiv: Tiv
tkl: Tokelau | Tokelauan
tlh: Klingon | Klingon (Artificial language)
tli: Tlingit
tmh: Tamashek
tog: Tonga (Nyasa)
ton: Tonga (Islas Tonga) | Tongan
tpi: Tok Pisin
tsi: Tsimshian
tsn: Setchwana | Tswana
tso: Tsonga
tuk: Turkmeno | Turkmen
tum: Tumbuka
tup: Tupi, lenguas | Tupi languages
tur: Turco | Turkish
tut: Idiomas altáicos | Altaic (Other)
tvl: Tuvalu | Tuvaluan
twi: Tchi | Twi
tyv: Tuvinian
udm: Udmurto | Udmurt
uga: Ugarítico | Ugaritic
uig: Uiguro | Uighur
ukr: Ukranio | Ukrainian
umb: Umbundu
und: Sin determinar | Undetermined
urd: Urdu
uzb: Uzbeko | Uzbek
vai: Vai
ven: Venda
vie: Vietnamita | Vietnamese
vol: Volapük
vot: Votic
wak: Wakashas, lenguas | Wakashan languages
wal: Wolaita, Wolayitigna, Wolaitatuwa | Wolayta
war: Waray
was: Washo | Washoe
wel: Galés | Welsh
wen: Sorabianas, lenguas | Sorbian (Other)
wln: Valón | Walloon
wol: Wolof
xal: Kalmyk | Oirat
xho: Xhosa
yao: Yao | Yao (Africa)
yap: Yapese
yid: Yidish | Yiddish
yor: Yoruba
ypk: Yupik, lenguas | Yupik languages
zap: Zapoteca | Zapotec
zbl: Blissymbols | Blissymbolics
zen: Zenaga
zha: Zhuang
znd: Zande, lenguas | Zande languages
zul: Zulu
zun: Zuni
zxx: Sin contenido lingüístico | No linguistic content
zza: Zaza
ajm: Aljamía (obsolete)
cam: Khmer (obsolete)
esk: Eskimo languages (obsolete)
esp: Esperanto (obsolete)
eth: Ethiopic (obsolete)
far: Feroés | Faroese (obsolete)
fri: Frisian (obsolete)
gae: Scottish Gaelix (obsolete)
gag: Gallego | Galician (obsolete)
gal: Oromo (Afan) | Oromo (obsolete)
gua: Guaraní | Guarani (obsolete)
int: Interlingua (Asociación de la Lengua Auxiliar Internacional) | Interlingua (International Auxiliary Language Association) (obsolete)
iri: Irlandés | Irish (obsolete)
kus: Kusaie (obsolete)
lan: Occitan (post 1500) (obsolete)
lap: Sami (obsolete)
max: Manx [Gaélico de Manx] | Manx (obsolete)
mla: Malgache | Malagasy (obsolete)
mol: Moldavian (obsolete)
sao: Samoano | Samoan (obsolete)
scc: Serbio | Serbian (obsolete)
scr: Croata | Croatian (obsolete)
sho: Shona (obsolete)
snh: Sinhalese (obsolete)
sso: Sotho (obsolete)
swz: Swazi (obsolete)
tag: Tagalo | Tagalog (obsolete)
taj: Tajiko | Tajik (obsolete)
tar: Tataro | Tatar (obsolete)
tru: Truk (obsolete)
tsw: Setchwana | Tswana (obsolete)
cnr: Montenegrino | Montenegrin
zgh: Amazig marroquí estándar | Standard Moroccan Tamazight
