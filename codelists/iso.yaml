# Countries: ISO alpha-2 to its alpha-3, MARC country and MARC area. Languages: ISO 639-1 to MARC.
# Where two share a MARC code, the first is the one that it leads back to.
countries:
  ad: and an e-an---
  ae: are ts a-ts---
  af: afg af a-af---
  ag: atg aq nwaq---
  ai: aia am nwxa---
  al: alb aa e-aa---
  am: arm ai a-ai---
  ao: ago ao f-ao---
  aq: ata ay t------
  ar: arg ag s-ag---
  as: asm as poas---
  at: aut au e-au---
  au: aus at u-at---
  aw: abw aw nwaw---
  az: aze aj a-aj---
  ba: bih bn e-bn---
  bb: brb bb nwbb---
  bd: bgd bg a-bg---
  be: bel be e-be---
  bf: bfa uv f-uv---
  bg: bgr bu e-bu---
  bh: bhr ba a-ba---
  bi: bdi bd f-bd---
  bj: ben dm f-dm---
  bl: blm sc nwsc---
  bm: bmu bm lnbm---
  bn: brn bx a-bx---
  bo: bol bo s-bo---
  bq: bes ca nwbn---
  br: bra bl s-bl---
  bs: bhs bf nwbf---
  bt: btn bt a-bt---
  bv: bvt bv lsbv---
  bw: bwa bs f-bs---
  by: blr bw e-bw---
  bz: blz bh ncbh---
  ca: can xxc n-cn---
  cc: cck xb i-xb---
  cd: cod cg f-cg---
  cf: caf cx f-cx---
  cg: cog cf f-cf---
  ch: che sz e-sz---
  ci: civ iv f-iv---
  ck: cok cw pocw---
  cl: chl cl s-cl---
  cm: cmr cm f-cm---
  cn: chn cc a-cc---
  co: col ck s-ck---
  cr: cri cr nccr---
  cu: cub cu nwcu---
  cv: cpv cv lncv---
  cw: cuw co nwco---
  cx: cxr xa i-xa---
  cy: cyp cy a-cy---
  cz: cze xr e-xr---
  de: deu gw e-gx---
  dj: dji ft f-ft---
  dk: dnk dk e-dk---
  dm: dma dq nwdq---
  do: dom dr nwdr---
  dz: dza ae f-ae---
  ec: ecu ec s-ec---
  ee: est er e-er---
  eg: egy ua f-ua---
  eh: esh ss f-ss---
  er: eri ea f-ea---
  es: esp sp e-sp---
  et: eth et f-et---
  fi: fin fi e-fi---
  fj: fji fj pofj---
  fk: flk fk lsfk---
  fm: fsm fm pomi---
  fo: fro fa lnfa---
  fr: fra fr e-fr---
  ga: gab go f-go---
  gb: gbr xxk e-uk---
  gd: grd gd nwgd---
  ge: geo gs a-gs---
  gf: guf fg s-fg---
  gg: ggy gg -
  gh: gha gh f-gh---
  gi: gib gi e-gi---
  gl: grl gl n-gl---
  gm: gmb gm f-gm---
  gn: gin gv f-gv---
  gp: glp gp nwgp---
  gq: gnq eg f-eg---
  gr: grc gr e-gr---
  gs: sgs xs lsxs---
  gt: gtm gt ncgt---
  gu: gum gu pogu---
  gw: gnb pg f-pg---
  gy: guy gy s-gy---
  hm: hmd hm i-hm---
  hn: hnd ho ncho---
  hr: hrv ci e-ci---
  ht: hti ht nwht---
  hu: hun hu e-hu---
  id: idn io a-io---
  ie: irl ie e-ie---
  il: isr is a-is---
  im: imn im -
  in: ind ii a-ii---
  io: iot bi i-bi---
  iq: irq iq a-iq---
  ir: irn ir a-ir---
  is: isl ic e-ic---
  it: ita it e-it---
  je: jey je -
  jm: jam jm nwjm---
  jo: jor jo a-jo---
  jp: jpn ja a-ja---
  ke: ken ke f-ke---
  kg: kgz kg a-kg---
  kh: khm cb a-cb---
  ki: kir gb pokb---
  km: com cq i-cq---
  kn: kna xd nwxi---
  kp: prk kn a-kn---
  kr: kor ko a-ko---
  kw: kwt ku a-ku---
  ky: cym cj nwcj---
  kz: kaz kz a-kz---
  la: lao ls a-ls---
  lb: lbn le a-le---
  lc: lca xk nwxk---
  li: lie lh e-lh---
  lk: lka ce a-ce---
  lr: lbr lb f-lb---
  ls: lso lo f-lo---
  lt: ltu li e-li---
  lu: lux lu e-lu---
  lv: lva lv e-lv---
  ly: lby ly f-ly---
  ma: mar mr f-mr---
  mc: mco mc e-mc---
  md: mda mv e-mv---
  me: mne mo e-mo---
  mf: maf st nwst---
  mg: mdg mg f-mg---
  mh: mhl xe poxe---
  mk: mkd xn e-xn---
  ml: mli ml f-ml---
  mm: mmr br a-br---
  mn: mng mp a-mp---
  mp: mnp nw poxd---
  mq: mtq mq nwmq---
  mr: mrt mu f-mu---
  ms: msr mj nwmj---
  mt: mlt mm e-mm---
  mu: mus mf i-mf---
  mv: mdv xc i-xc---
  mw: mwi mw f-mw---
  mx: mex mx n-mx---
  my: mys my a-my---
  mz: moz mz f-mz---
  na: nam sx f-sx---
  nc: ncl nl ponl---
  ne: ner ng f-ng---
  nf: nfk nx -
  ng: nga nr f-nr---
  ni: nic nq ncnq---
  nl: nld ne e-ne---
  'no': nor no e-no---
  np: npl np a-np---
  nr: nru nu ponu---
  nu: niu xh poxh---
  nz: nzl nz u-nz---
  om: omn mk a-mk---
  pa: pan pn ncpn---
  pe: per pe s-pe---
  pf: pyf fp pofp---
  pg: png pp a-pp---
  ph: phl ph a-ph---
  pk: pak pk a-pk---
  pl: pol pl e-pl---
  pm: spm xl n-xl---
  pn: pcn pc popc---
  pr: pri pr nwpr---
  ps: pse wj awba---
  pt: prt po e-po---
  pw: plw pw popl---
  py: pry py s-py---
  qa: qat qa a-qa---
  re: reu re i-re---
  ro: rou rm e-rm---
  rs: srb rb e-rb---
  ru: rus ru e-ru---
  rw: rwa rw f-rw---
  sa: sau su a-su---
  sb: slb bp pobp---
  sc: syc se i-se---
  sd: sdn sj f-sj---
  se: swe sw e-sw---
  sg: sgp si a-si---
  sh: shn xj lsxj---
  si: svn xv e-xv---
  sk: svk xo e-xo---
  sl: sle sl f-sl---
  sm: smr sm e-sm---
  sn: sen sg f-sg---
  so: som so f-so---
  sr: sur sr s-sr---
  ss: ssd sd f-sd---
  st: stp sf f-sf---
  sv: slv es nces---
  sx: sxm sn nwsn---
  sy: syr sy a-sy---
  sz: swz sq f-sq---
  tc: tca tc nwtc---
  td: tcd cd f-cd---
  tf: atf fs i-fs---
  tg: tgo tg f-tg---
  th: tha th a-th---
  tj: tjk ta a-ta---
  tk: tkl tl potl---
  tl: tls em a-em---
  tm: tkm tk a-tk---
  tn: tun ti f-ti---
  to: ton to poto---
  tr: tur tu a-tu---
  tt: tto tr nwtr---
  tv: tuv tv potv---
  tw: twn ch a-ch---
  tz: tza tz f-tz---
  ua: ukr un e-un---
  ug: uga ug f-ug---
  um: umi up -
  us: usa xxu n-us---
  uy: ury uy s-uy---
  uz: uzb uz a-uz---
  va: vat vc e-vc---
  vc: vct xm nwxm---
  ve: ven ve s-ve---
  vg: vgb vb nwvb---
  vi: vir vi nwvi---
  vn: vnm vm a-vt---
  vu: vut nn ponn---
  wf: wlf wf powf---
  ws: wsm ws pows---
  ye: yem ye a-ye---
  yt: myt ot i-my---
  za: zaf sa f-sa---
  zm: zmb za f-za---
  zw: zwe rh f-rh---
  ax: ala fi e-fi---
  hk: hkg cc a-cc-hk
  mo: mac cc a-cc-mh
  sj: sjm no e-no---
  su: sun xxr e-ur---
  yu: yug yu e-yu---
  dd: ddr ge e-ge---
  cs: csk cs e-cs---
  zr: zar cg f-cg---
  an: ant na nwna---
  yd: ymd ys a-ys---
  bu: bur br a-br---
  tp: tmp em a-em---
  nt: ntz iy awiy---
languages:
  aa: aar
  ab: abk
  af: afr
  ak: aka
  sq: alb
  am: amh
  ar: ara
  an: arg
  hy: arm
  as: asm
  av: ava
  ae: ave
  ay: aym
  az: aze
  ba: bak
  bm: bam
  eu: baq
  be: bel
  bn: ben
  bh: bih
  bi: bis
  bs: bos
  br: bre
  bg: bul
  my: bur
  ca: cat
  ch: cha
  ce: che
  zh: chi
  cu: chu
  cv: chv
  kw: cor
  co: cos
  cr: cre
  cs: cze
  da: dan
  dv: div
  nl: dut
  dz: dzo
  en: eng
  eo: epo
  et: est
  ee: ewe
  fo: fao
  fj: fij
  fi: fin
  fr: fre
  fy: fry
  ff: ful
  ka: geo
  de: ger
  gd: gla
  ga: gle
  gl: glg
  gv: glv
  el: gre
  gn: grn
  gu: guj
  ht: hat
  ha: hau
  he: heb
  hz: her
  hi: hin
  ho: hmo
  hr: hrv
  hu: hun
  ig: ibo
  is: ice
  io: ido
  ii: iii
  iu: iku
  ie: ile
  ia: ina
  id: ind
  ik: ipk
  it: ita
  jv: jav
  ja: jpn
  kl: kal
  kn: kan
  ks: kas
  kr: kau
  kk: kaz
  km: khm
  ki: kik
  rw: kin
  ky: kir
  kv: kom
  kg: kon
  ko: kor
  kj: kua
  ku: kur
  lo: lao
  la: lat
  lv: lav
  li: lim
  ln: lin
  lt: lit
  lb: ltz
  lu: lub
  lg: lug
  mk: mac
  mh: mah
  ml: mal
  mi: mao
  mr: mar
  ms: may
  mg: mlg
  mt: mlt
  mn: mon
  na: nau
  nv: nav
  nr: nbl
  nd: nde
  ng: ndo
  ne: nep
  nn: nno
  nb: nob
  'no': nor
  ny: nya
  oc: oci
  oj: oji
  or: ori
  om: orm
  os: oss
  pa: pan
  fa: per
  pi: pli
  pl: pol
  pt: por
  ps: pus
  qu: que
  rm: roh
  ro: rum
  rn: run
  ru: rus
  sg: sag
  sa: san
  si: sin
  sk: slo
  sl: slv
  se: sme
  sm: smo
  sn: sna
  sd: snd
  so: som
  st: sot
  es: spa
  sc: srd
  sr: srp
  ss: ssw
  su: sun
  sw: swa
  sv: swe
  ty: tah
  ta: tam
  tt: tat
  te: tel
  tg: tgk
  tl: tgl
  th: tha
  bo: tib
  ti: tir
  to: ton
  tn: tsn
  ts: tso
  tk: tuk
  tr: tur
  tw: twi
  ug: uig
  uk: ukr
  ur: urd
  uz: uzb
  ve: ven
  vi: vie
  vo: vol
  cy: wel
  wa: wln
  wo: wol
  xh: xho
  yi: yid
  yo: yor
  za: zha
  zu: zul
