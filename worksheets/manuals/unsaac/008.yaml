# Where the manual's tables of 008 differ from MARC 21's: `only` these of MARC's codes, and its `own`.
"06": {only: "s e t m i r q b", own: {q: Fecha dudosa o incompleta | Doubtful or incomplete date}}
"18-21": {only: "# a b c d e f g h i j l m o p", own: {k: Grabados | Engravings}}
"22": {only: "g f a b c d e j", own: {"0": Se desconoce | Unknown}, default: "0"}
"23": {only: "# a b d f r o s"}
"24-27": {only: "# a b c d e f g i j k l m p q r s t v w z", own: {n: Ensayo | Essay}}
"28":
  only: "# i l"
  own:
    a: Centro poblado | Village
    c: Municipal
    m: Regional
    f: Nacional | National
    z: Universitaria u otra | University or other
"33": {only: "0 1 d e f h i j m p s u", own: {c: Cómic | Comic}}
"38": {only: "#"}
