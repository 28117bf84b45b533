# MARC relator codes, the commonest first. The Spanish name is the term for $e.
aut: autor | author
edt: editor
trl: traductor | translator
ill: ilustrador | illustrator
com: compilador | compiler
ctb: colaborador | contributor
wpr: prologuista | writer of preface
pht: fotógrafo | photographer
cmp: compositor | composer
prf: intérprete | performer
ths: asesor de tesis | thesis advisor
isb: entidad editora | issuing body
abr: autor del compendio | abridger
acp: copista de arte | art copyist
act: actor
adi: director de arte | art director
adp: adaptador | adapter
aft: autor del epílogo | author of afterword, colophon, etc.
anl: analista | analyst
anm: animador | animator
ann: anotador | annotator
ant: antecedente bibliográfico | bibliographic antecedent
ape: apelado | appellee
apl: apelante | appellant
app: solicitante | applicant
aqt: autor citado | author in quotations or text abstracts
arc: arquitecto | architect
ard: director artístico | artistic director
arr: arreglista | arranger
art: artista | artist
asg: cesionario | assignee
asn: nombre asociado | associated name
ato: autor del autógrafo | autographer
att: nombre atribuido | attributed name
auc: subastador | auctioneer
aud: dialoguista | author of dialog
aui: autor de los preliminares | author of introduction, etc.
aus: guionista | screenwriter
bdd: diseñador de la encuadernación | binding designer
bjd: diseñador de la sobrecubierta | bookjacket designer
bkd: diseñador del libro | book designer
bkp: productor del libro | book producer
blw: autor de la nota publicitaria | blurb writer
bnd: encuadernador | binder
bpd: diseñador del exlibris | bookplate designer
brd: emisora | broadcaster
brl: impresor en braille | braille embosser
bsl: librero | bookseller
cas: fundidor | caster
ccp: autor de la idea | conceptor
chr: coreógrafo | choreographer
cli: cliente | client
cll: calígrafo | calligrapher
clr: colorista | colorist
clt: fototipista | collotyper
cmm: comentarista | commentator
cmt: cajista | compositor
cnd: director de orquesta o coro | conductor
cng: director de fotografía | cinematographer
cns: censor
coe: impugnante apelado | contestant-appellee
col: coleccionista | collector
con: conservador | conservator
cor: registrador de la colección | collection registrar
cos: impugnante | contestant
cot: impugnante apelante | contestant-appellant
cou: tribunal regido | court governed
cov: diseñador de la cubierta | cover designer
cpc: reclamante del copyright | copyright claimant
cpe: querellante apelado | complainant-appellee
cph: titular del copyright | copyright holder
cpl: querellante | complainant
cpt: querellante apelante | complainant-appellant
cre: creador | creator
crp: corresponsal | correspondent
crr: corrector
crt: relator del tribunal | court reporter
csl: consultor | consultant
csp: consultor del proyecto | consultant to a project
cst: diseñador de vestuario | costume designer
cte: impugnado apelado | contestee-appellee
ctg: cartógrafo | cartographer
ctr: contratista | contractor
cts: impugnado | contestee
ctt: impugnado apelante | contestee-appellant
cur: curador | curator
cwt: comentarista del texto | commentator for written text
dbp: lugar de distribución | distribution place
dfd: demandado | defendant
dfe: demandado apelado | defendant-appellee
dft: demandado apelante | defendant-appellant
dgg: institución que otorga el grado | degree granting institution
dgs: supervisor del grado | degree supervisor
dis: tesista | dissertant
dln: delineante | delineator
dnc: bailarín | dancer
dnr: donante | donor
dpc: representado | depicted
dpt: depositante | depositor
drm: dibujante técnico | draftsman
drt: director
dsr: diseñador | designer
dst: distribuidor | distributor
dtc: aportante de datos | data contributor
dte: dedicatario | dedicatee
dtm: gestor de datos | data manager
dto: dedicante | dedicator
dub: autor dudoso | dubious author
edc: editor de la compilación | editor of compilation
edm: montajista | editor of moving image work
egr: grabador | engraver
elg: electricista | electrician
elt: galvanotipista | electrotyper
eng: ingeniero | engineer
enj: jurisdicción que promulga | enacting jurisdiction
etr: aguafuertista | etcher
evp: lugar del acontecimiento | event place
exp: experto | expert
fac: facsimilista | facsimilist
fds: distribuidor de cine | film distributor
fld: director del trabajo de campo | field director
flm: montajista de cine | film editor
fmd: director de cine | film director
fmk: cineasta | filmmaker
fmo: antiguo propietario | former owner
fmp: productor de cine | film producer
fnd: financiador | funder
fpy: primera parte | first party
frg: falsificador | forger
gis: especialista en información geográfica | geographic information specialist
his: institución anfitriona | host institution
hnr: homenajeado | honoree
hst: anfitrión | host
ilu: iluminador | illuminator
ins: autor de la inscripción | inscriber
inv: inventor
itr: instrumentista | instrumentalist
ive: entrevistado | interviewee
ivr: entrevistador | interviewer
jud: juez | judge
jug: jurisdicción regida | jurisdiction governed
lbr: laboratorio | laboratory
lbt: libretista | librettist
ldr: director del laboratorio | laboratory director
led: responsable principal | lead
lee: acusado apelado | libelee-appellee
lel: acusado | libelee
len: prestador | lender
let: acusado apelante | libelee-appellant
lgd: diseñador de iluminación | lighting designer
lie: acusador apelado | libelant-appellee
lil: acusador | libelant
lit: acusador apelante | libelant-appellant
lsa: paisajista | landscape architect
lse: licenciatario | licensee
lso: licenciante | licensor
ltg: litógrafo | lithographer
lyr: letrista | lyricist
mcp: copista de música | music copyist
mdc: contacto para los metadatos | metadata contact
med: médium | medium
mfp: lugar de fabricación | manufacture place
mfr: fabricante | manufacturer
mod: moderador | moderator
mon: monitor
mrb: marmoleador | marbler
mrk: editor del marcado | markup editor
msd: director musical | musical director
mte: grabador en metal | metal-engraver
mtk: redactor del acta | minute taker
mus: músico | musician
nrt: narrador | narrator
opn: oponente | opponent
org: originador | originator
orm: organizador | organizer
osp: presentador en pantalla | onscreen presenter
oth: otro | other
own: propietario | owner
pan: panelista | panelist
pat: mecenas | patron
pbd: director editorial | publishing director
pbl: editorial | publisher
pdr: director del proyecto | project director
pfr: corrector de pruebas | proofreader
plt: fabricante de planchas | platemaker
pma: organismo que autoriza | permitting agency
pmn: jefe de producción | production manager
pop: impresor de láminas | printer of plates
ppm: fabricante del papel | papermaker
ppt: titiritero | puppeteer
pra: presidente del acto académico | praeses
prc: contacto para el proceso | process contact
prd: personal de producción | production personnel
pre: presentador | presenter
prg: programador | programmer
prm: estampador | printmaker
prn: compañía productora | production company
pro: productor | producer
prp: lugar de producción | production place
prs: diseñador de producción | production designer
prt: impresor | printer
prv: proveedor | provider
pta: solicitante de la patente | patent applicant
pte: demandante apelado | plaintiff-appellee
ptf: demandante | plaintiff
pth: titular de la patente | patent holder
ptt: demandante apelante | plaintiff-appellant
pup: lugar de publicación | publication place
rbr: rubricador | rubricator
rcd: sonidista | recordist
rce: ingeniero de grabación | recording engineer
rcp: destinatario | addressee
rdd: director de radio | radio director
red: redactor | redaktor
ren: autor de la perspectiva | renderer
res: investigador | researcher
rev: reseñador | reviewer
rpc: productor de radio | radio producer
rps: repositorio | repository
rpt: reportero | reporter
rpy: parte responsable | responsible party
rse: recurrido apelado | respondent-appellee
rsg: repositor | restager
rsp: recurrido | respondent
rsr: restaurador | restorationist
rst: recurrido apelante | respondent-appellant
rth: jefe del equipo de investigación | research team head
rtm: miembro del equipo de investigación | research team member
sad: asesor científico | scientific advisor
sce: argumentista | scenarist
scl: escultor | sculptor
scr: amanuense | scribe
sds: diseñador de sonido | sound designer
sec: secretario | secretary
sgd: director de escena | stage director
sgn: firmante | signer
sht: anfitrión de apoyo | supporting host
sll: vendedor | seller
sng: cantante | singer
spk: orador | speaker
spn: patrocinador | sponsor
spy: segunda parte | second party
srv: topógrafo | surveyor
std: escenógrafo | set designer
stg: ambientación | setting
stl: cuentacuentos | storyteller
stm: regidor | stage manager
stn: organismo de normalización | standards body
str: estereotipador | stereotyper
tcd: director técnico | technical director
tch: docente | teacher
tld: director de televisión | television director
tlp: productor de televisión | television producer
trc: transcriptor | transcriber
tyd: diseñador de tipos | type designer
tyg: tipógrafo | typographer
uvp: sede de la universidad | university place
vac: actor de voz | voice actor
vdg: camarógrafo | videographer
wac: autor del comentario añadido | writer of added commentary
wal: autor de la letra añadida | writer of added lyrics
wam: autor del material anejo | writer of accompanying material
wat: autor del texto añadido | writer of added text
wdc: entallador | woodcutter
wde: xilógrafo | wood engraver
win: autor de la introducción | writer of introduction
wit: testigo | witness
wst: autor del texto complementario | writer of supplementary textual content
anc: locutor | announcer
aue: ingeniero de sonido | audio engineer
aup: productor de audio | audio producer
bka: artista del libro | book artist
cad: director de reparto | casting director
cop: operador de cámara | camera operator
dbd: director de doblaje | dubbing director
dgc: miembro del jurado del grado | degree committee member
djo: disyóquey | dj
edd: director de redacción | editorial director
fon: fundador | founder
ink: entintador | inker
ltr: rotulista | letterer
mka: maquillador | makeup artist
mup: programador musical | music programmer
mxe: ingeniero de mezcla | mixing engineer
nan: presentador de noticias | news anchor
onp: participante en pantalla | onscreen participant
pad: lugar del discurso | place of address
pnc: dibujante a lápiz | penciller
rap: relator | rapporteur
rxa: remezclador | remix artist
sde: técnico de sonido | sound engineer
sfx: autor de los efectos especiales | special effects provider
swd: desarrollador de software | software developer
tad: asesor técnico | technical advisor
tau: guionista de televisión | television writer
tlg: invitado de televisión | television guest
tlh: conductor de televisión | television host
vfx: autor de los efectos visuales | visual effects provider
waw: autor del posfacio | writer of afterword
wfs: autor del argumento de cine | writer of film story
wft: autor de los intertítulos | writer of intertitles
wfw: autor de la presentación | writer of foreword
wts: autor del argumento de televisión | writer of television story
