# ISO 639-1 language codes.
es:
  name: Español | Spanish
  synonyms:
  - castellano
en: Inglés | English
fr: Francés | French
pt: Portugués | Portuguese
qu: Quechua
ay: Aimara | Aymara
de: Alemán | German
it: Italiano | Italian
la: Latín | Latin
ca: Catalán | Catalan
gn: Guaraní | Guarani
aa: Afar
ab: Abjaziano | Abkhaz
af: Afrikaans
ak: Akan
sq: Albanés | Albanian
am: Ámárico | Amharic
ar: Árábe | Arabic
an: Aragonés | Aragonese
hy: Armenio | Armenian
as: Assamais | Assamese
av: Avaric
ae: Avestan
az: Azerbayano | Azerbaijani
ba: Bashkir
bm: Bambara
eu: Euskera | Basque
be: Bieloruso | Belarusian
bn: Bengalí | Bengali
bh: Idiomas bihari | Bihari (Other)
bi: Bislama
bs: Bosnio | Bosnian
br: Bretón | Breton
bg: Búlgaro | Bulgarian
my: Birmano | Burmese
ch: Chamorro
ce: Checheno | Chechen
zh: Chino | Chinese
cu: Eslavo eclesiástico antiguo | Church Slavic
cv: Chuvash
kw: Córnico | Cornish
co: Corso | Corsican
cr: Cree
cs: Checo | Czech
da: Danés | Danish
dv: Maldivo | Divehi
nl: Neerlandés | Dutch
dz: Butaní | Dzongkha
eo: Esperanto
et: Estonio | Estonian
ee: Ewe
fo: Feroés | Faroese
fj: Fidji | Fijian
fi: Finés | Finnish
fy: Frisón occidental | Frisian
ff: Fulah | Fula
ka: Georgiano | Georgian
gd: Gaélico, escocés gaélico | Scottish Gaelic
ga: Irlandés | Irish
gl: Gallego | Galician
gv: Manx [Gaélico de Manx] | Manx
el: Griego moderno | Greek, Modern (1453-)
gu: Guyaratí | Gujarati
ht: Haitiano | Haitian French Creole
ha: Haussa | Hausa
he: Hebreo | Hebrew
hz: Herero
hi: Hindi
ho: Hiri Motu
hr: Croata | Croatian
hu: Húngaro | Hungarian
ig: Igbo
is: Islandés | Icelandic
io: Ido
ii: Yi Sinchuán | Sichuan Yi
iu: Inuktitut
ie: Interlingue
ia: Interlingua (Asociación de la Lengua Auxiliar Internacional) | Interlingua (International Auxiliary Language Association)
id: Indonesio | Indonesian
ik: Inupiak | Inupiaq
jv: Javanés | Javanese
ja: Japonés | Japanese
kl: Groenlandés | Kalâtdlisut
kn: Canarés | Kannada
ks: Kashmir | Kashmiri
kr: Kanuri
kk: Kazako | Kazakh
km: Camboyano (jémer) central | Khmer
ki: Kikuyu, Gikuyu | Kikuyu
rw: Kinyarwanda
ky: Kirghizo | Kyrgyz
kv: Komi
kg: Kongo
ko: Coreano | Korean
kj: Kuanyama
ku: Kurdo | Kurdish
lo: Laosiano | Lao
lv: Letón | Latvian
li: Limburgués | Limburgish
ln: Lingala
lt: Lituano | Lithuanian
lb: Luxemburgués | Luxembourgish
lu: Luba-Katanga
lg: Ganda
mk: Macedonio | Macedonian
mh: Marshall | Marshallese
ml: Malabar | Malayalam
mi: Maorí | Maori
mr: Marath | Marathi
ms: Malayo | Malay
mg: Malgache | Malagasy
mt: Maltés | Maltese
mn: Mongol | Mongolian
na: Nauru
nv: Navajo
nr: Ndebele del Sur | Ndebele (South Africa)
nd: Ndebele del Norte | Ndebele (Zimbabwe)
ng: Ndonga
ne: Nepalés | Nepali
nn: Noruego Nynorsk | Norwegian (Nynorsk)
nb: Bokmål, Noruego | Norwegian (Bokmål)
'no': Noruego | Norwegian
ny: Chewa | Nyanja
oc: Occitano (después de 1500) | Occitan (post-1500)
oj: Ojibwa
or: Oriya
om: Oromo (Afan) | Oromo
os: Ossetiano | Ossetic
pa: Panyabí | Panjabi
fa: Persa | Persian
pi: Pali
pl: Polaco | Polish
ps: Pushto
rm: Romaní | Raeto-Romance
ro: Rumano | Romanian
rn: Kiroundi | Rundi
ru: Ruso | Russian
sg: Sango | Sango (Ubangi Creole)
sa: Sánscrito | Sanskrit
si: Singala | Sinhalese
sk: Eslovaco | Slovak
sl: Esloveno | Slovenian
se: Sami del Norte | Northern Sami
sm: Samoano | Samoan
sn: Shona
sd: Sindhi
so: Somalí | Somali
st: Sotho del Sur | Sotho
sc: Sardo | Sardinian
sr: Serbio | Serbian
ss: Siswati | Swazi
su: Sondanés | Sundanese
sw: Swahili
sv: Sueco | Swedish
ty: Tahitiano | Tahitian
ta: Tamil
tt: Tataro | Tatar
te: Telugu
tg: Tajiko | Tajik
tl: Tagalo | Tagalog
th: Tailandés | Thai
bo: Tibetano | Tibetan
ti: Tigrinya
to: Tonga (Islas Tonga) | Tongan
tn: Setchwana | Tswana
ts: Tsonga
tk: Turkmeno | Turkmen
tr: Turco | Turkish
tw: Tchi | Twi
ug: Uiguro | Uighur
uk: Ukranio | Ukrainian
ur: Urdu
uz: Uzbeko | Uzbek
ve: Venda
vi: Vietnamita | Vietnamese
vo: Volapük
cy: Galés | Welsh
wa: Valón | Walloon
wo: Wolof
xh: Xhosa
yi: Yidish | Yiddish
yo: Yoruba
za: Zhuang
zu: Zulu
