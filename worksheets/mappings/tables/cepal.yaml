# The CEPAL format, and ABCD's biblo base, which derives from it. A record describes up to four levels at once:
# analytic (10-14), monograph (16-21), collection (23-27) and serial (29-35). The lowest is the record's own,
# and those above it become its host or its series.
manual: marc21
markup: true
rows:
  - {source: "30", target: LDR/07, values: {"*": s}}
  - {source: "25", target: LDR/07, values: {"*": c}}
  - {source: "18", target: LDR/07, values: {"*": m}}
  - {source: "12", target: LDR/07, values: {"*": a}, when: LDR/07=mc}
  - {source: "12", target: LDR/07, values: {"*": b}, when: LDR/07=s}
  - {source: "43", target: 008/07, transform: year, keep: true}
  - {source: "44", target: 008/07, transform: year, keep: true}
  - {source: "40", target: 008/15, transform: country}
  - {source: "64", target: 008/35, transform: language}
  - {source: "64", target: 041$a, transform: language}
  - {source: "65", target: 041$b, transform: language}
  - {source: "47", target: 020$a}
  - {source: "35", target: 022$a, when: LDR/07=smc}
  - {source: "45", target: 027$a}
  - {source: "48", target: 088$a}

  # Authors of the record's own level
  - {source: "10", target: 100$a, later: "700", when: LDR/07=ab}
  - {source: "10", part: b, target: 100$a, later: "700", append: ", ", when: LDR/07=ab}
  - {source: "10", part: r, target: 100$d, later: "700", transform: dates, when: LDR/07=ab}
  - {source: "10", part: r, target: 100$e, later: "700", transform: role, when: LDR/07=ab}
  - {source: "11", part: "*", target: 110$a, indicators: "2#", later: "710", when: LDR/07=ab}
  - {source: "16", target: 100$a, later: "700", when: LDR/07=m}
  - {source: "16", part: b, target: 100$a, later: "700", append: ", ", when: LDR/07=m}
  - {source: "16", part: f, target: 100$d, later: "700", when: LDR/07=m}
  - {source: "16", part: r, target: 100$d, later: "700", transform: dates, when: LDR/07=m}
  - {source: "16", part: r, target: 100$e, later: "700", transform: role, when: LDR/07=m}
  - {source: "17", part: "*", target: 110$a, indicators: "2#", later: "710", when: LDR/07=m}
  - {source: "23", target: 100$a, later: "700", when: LDR/07=c}
  - {source: "23", part: b, target: 100$a, later: "700", append: ", ", when: LDR/07=c}
  - {source: "24", part: "*", target: 110$a, indicators: "2#", later: "710", when: LDR/07=c}
  - {source: "87", target: 700$a}
  - {source: "87", part: b, target: 700$a, append: ", "}
  - {source: "87", part: r, target: 700$d, transform: dates}
  - {source: "87", part: r, target: 700$e, transform: role}
  - {source: "29", part: "*", target: 710$a, indicators: "2#", when: LDR/07=s}

  # Titles. A second occurrence is a parallel title.
  - {source: "12", target: 245$a, later: "246", when: LDR/07=ab}
  - {source: "18", target: 245$a, later: "246", when: LDR/07=m}
  - {source: "25", target: 245$a, later: "246", when: LDR/07=c}
  - {source: "30", target: 245$a, later: "246", when: LDR/07=s}
  - {source: "94", target: 245$c}
  - {source: "13", target: 242$a, indicators: "10", when: LDR/07=ab}
  - {source: "19", target: 242$a, indicators: "10", when: LDR/07=m}
  - {source: "26", target: 242$a, indicators: "10", when: LDR/07=c}

  - {source: "41", target: 250$a, transform: edition, when: LDR/07=mcs}
  - {source: "39", target: 260$a, when: LDR/07=mcs}
  - {source: "38", target: 260$b, when: LDR/07=mcs}
  - {source: "43", target: 260$c, when: LDR/07=mcs}
  - {source: "20", target: 300$a, transform: pages, when: LDR/07=m}
  - {source: "27", target: 300$a, when: LDR/07=c}
  - {source: "42", target: 300$b, transform: details, when: LDR/07=mcs}
  - {source: "42", target: 300$c, transform: size, when: LDR/07=mcs}
  - {source: "33", target: 310$a, when: LDR/07=s}
  - {source: "22", target: 490$a, indicators: "0#"}
  - {source: "22", part: v, target: 490$v}
  - {source: "22", part: n, target: 490$v}
  - {source: "25", target: 490$a, indicators: "0#", when: LDR/07=m}
  - {source: "30", target: 490$a, indicators: "0#", when: LDR/07=mc}
  - {source: "32", target: 490$v, when: LDR/07=mc}

  # The host of an analytic
  - {source: "16", target: 773$a, indicators: "0#", when: LDR/07=a}
  - {source: "16", part: b, target: 773$a, append: ", ", when: LDR/07=a}
  - {source: "18", target: 773$t, indicators: "0#", when: LDR/07=a}
  - {source: "30", target: 773$t, indicators: "0#", when: LDR/07=b}
  - {source: "39", target: 773$d, indicators: "0#", when: LDR/07=ab}
  - {source: "38", target: 773$d, indicators: "0#", append: " : ", when: LDR/07=ab, keep: true}
  - {source: "43", target: 773$d, indicators: "0#", append: ", ", when: LDR/07=ab, keep: true}
  - {source: "31", target: 773$g, indicators: "0#", when: LDR/07=ab}
  - {source: "32", target: 773$g, indicators: "0#", append: ", ", when: LDR/07=ab, keep: true}
  - {source: "14", target: 773$g, indicators: "0#", append: ", ", when: LDR/07=ab, keep: true}
  - {source: "35", target: 773$x, indicators: "0#", when: LDR/07=b}

  # Notes
  - {source: "68", target: 500$a}
  - {source: "37", target: 500$a}
  - {source: "66", target: 580$a}
  - {source: "67", target: 500$a, prefix: "Documentos relacionados: "}
  - {source: "51", target: 502$b}
  - {source: "50", target: 502$c}
  - {source: "73", target: 504$a, prefix: "Bibliografía: "}
  - {source: "36", part: c, target: 505$a, indicators: "0#", append: " -- "}
  - {source: "72", target: 520$a}
  - {source: "58", target: 536$a, prefix: "Con el patrocinio de: "}
  - {source: "59", target: 500$a, prefix: "Proyecto: "}

  # Subjects
  - {source: "76", target: 650$a, indicators: "#4", split: <>}
  - {source: "79", target: 650$a, indicators: "14"}
  - {source: "79", part: x, target: 650$x}
  - {source: "82", target: 651$a, indicators: "#4", split: <>}
  - {source: "85", target: 651$a, indicators: "#4", split: <>}
  - {source: "83", target: 043$a, transform: area}
  - {source: "77", target: 653$a, split: <>}
  - {source: "78", target: 653$a, split: <>}

  # The meeting that the document comes from
  - {source: "53", target: 711$a, indicators: "2#"}
  - {source: "56", target: 711$d}
  - {source: "54", target: 711$c}
  - {source: "52", part: "*", target: 710$a, indicators: "2#", constant: $epatrocinador}

  - {source: "840", target: 856$u, indicators: "4#"}
  - {source: "34", target: 866$a, indicators: "#0", when: LDR/07=s}
  - {source: "840", part: d, target: 856$y}
  - {source: "101", part: n, target: 952$p}
  - {source: "101", part: l, target: 952$t}
  - {source: "3", part: "*", target: 952$o}
