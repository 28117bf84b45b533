# ABCD keeps MARC 21 tag for tag, and leader position n in field 3000 + n.
manual: marc21
same_tags: true
rows:
  - {source: "3005", target: LDR/05}
  - {source: "3006", target: LDR/06}
  - {source: "3007", target: LDR/07}
  - {source: "3008", target: LDR/08}
  - {source: "3017", target: LDR/17}
  - {source: "3018", target: LDR/18}
  - {source: "3019", target: LDR/19}
  # Its copies, one 900 each
  - {source: "900", part: n, target: 952$p}
  - {source: "900", part: m, target: 952$h}
  - {source: "900", part: l, target: 952$t}
  - {source: "900", part: o, target: 952$c}
  - {source: "900", part: f, target: 952$e}
  - {source: "900", part: k, target: 952$x}
