# LIBRO, the base that came before BIBES in the schools of Buenos Aires, differs from it in two fields.
manual: bibes
same_tags: true
rows:
  - {source: "21", target: 25^n}
  - {source: "83", part: "*", target: "76"}
  - {source: "83", part: "*", target: "80"}
