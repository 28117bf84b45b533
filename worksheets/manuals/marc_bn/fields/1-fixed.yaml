fa:
  name: Fecha de ingreso | Date entered
  help: El día en que se creó el registro, como AAMMDD. Viene puesta.
  example: "900315"
  section: fa
  unique: true
fb:
  name: Tipo de fecha | Type of date
  help: Dice qué significan la primera y la segunda fecha. Se deduce del pie de imprenta, salvo en las reimpresiones.
  example: s
  section: fb
  text: {codes: date_types}
fc:
  name: Primera fecha | First date
  help: El año de publicación; en una obra en partes, el de la primera.
  example: "1988"
  section: fc
fd:
  name: Segunda fecha | Second date
  help: Según el tipo de fecha, el año del copyright, el de la última parte o el de la edición original. Vacía si no se conoce.
  example: "1987"
  section: fd
fe:
  name: País de publicación | Country of publication
  help: El país del primer lugar del pie de imprenta.
  example: pe
  section: fe
  text: {codes: countries}
ff:
  name: Ilustraciones | Illustrations
  help: Hasta cuatro clases. Sin ninguna, la obra no tiene ilustraciones.
  example: abo
  section: ff
  text: {codes: illustrations, several: 4}
fg:
  name: Forma de reproducción | Form of reproduction
  help: Solo si el texto no es un impreso corriente.
  example: w
  section: fg
  text: {codes: reproductions}
fh:
  name: Tipo de contenido | Nature of contents
  help: Para obras de consulta, hasta cuatro clases en el orden de la lista.
  example: bs
  section: fh
  text: {codes: contents, several: 4}
fi:
  name: Publicación oficial | Official publication
  help: El nivel del organismo público que la edita o produce. Vacío si no es oficial.
  example: f
  section: fi
  text: {codes: governments}
fj:
  name: Congreso o reunión | Conference publication
  help: Si recoge las ponencias, actas o conclusiones de una reunión.
  example: "1"
  section: fj
  text: {codes: yes_no}
fk:
  name: Homenaje | Festschrift
  help: Si se publica en honor de alguien.
  example: "0"
  section: fk
  text: {codes: yes_no}
fl:
  name: Índice | Index
  help: Si trae un índice de su propio contenido.
  example: "1"
  section: fl
  text: {codes: yes_no}
fm:
  name: Biografía | Biography
  help: Vacío si la obra no es biográfica. Las biografías noveladas no cuentan.
  example: b
  section: fm
  text: {codes: biographies}
fn:
  name: Idioma | Language
  help: El primer idioma del texto. Si hay más, o es una traducción, llene también el 041.
  example: es
  section: fn
  text: {codes: languages}
fo:
  name: Origen de la catalogación | Cataloguing source
  help: Señala que la descripción es de la agencia bibliográfica nacional.
  example: d
  section: fo
  text: {codes: sources}
