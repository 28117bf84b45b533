"18":
  name: Título | Title (R)
  help: "El título y, tras « : », el subtítulo. Lo que no debe alfabetizarse va entre angulares (<El> sueño), y <20=veinte> muestra una cosa y ordena por otra. Sin mención de responsabilidad, se arma una con los autores. | The title and, after “ : ”, the subtitle. What must not file goes in angle brackets (<El> sueño), and <20=veinte> shows one thing and files under another. With no statement of responsibility, one is built from the authors."
  example: <El> sueño de los héroes^rpor Adolfo Bioy Casares
  section: campo 18
  text: "Título : subtítulo | Title : subtitle"
  subfields:
    r: Mención de responsabilidad | Statement of responsibility
"20":
  name: Descripción física | Physical description
  help: "Páginas, volúmenes o duración; después, « : » ante las ilustraciones y « ; » ante el tamaño. En un artículo o una parte, las páginas que ocupa (p 52-63). | Pages, volumes or playing time; then “ : ” before illustrations and “ ; ” before the size. For an article or a part, the pages it takes up (p 52-63)."
  example: "156 p : il ; 20 cm"
  section: campo 20
"25":
  name: Colección, serie | Series
  help: Nombre de la colección, sin paréntesis. La colección y la subserie pueden llevar cada una su número. | The name of the series, without parentheses. The series and the subseries may each have a number.
  example: Alianza América^n10^sAmérica^u3
  section: campo 25
  text: {name: Colección | Series, heading: series}
  subfields:
    n: Número | Number
    s: Subserie | Subseries
    u: Número en la subserie | Number in the subseries
"30":
  name: Título de la publicación seriada | Serial title (R)
  help: "Nombre de la revista o el diario y, tras « : », su subtítulo. | The name of the magazine or newspaper and, after “ : ”, its subtitle."
  example: "<La> Obra : revista de educación"
  section: campo 30
"31":
  name: Volumen, número, fecha | Volume, number, date
  help: La entrega en que salió el artículo, de mayor a menor y con la fecha entre paréntesis. Use siempre las mismas abreviaturas. | The issue that carried the article, largest unit first and with the date in parentheses. Always use the same abbreviations.
  example: Vol 3, nº 5 (may 1988)
  section: campo 31
"33":
  name: Periodicidad | Frequency
  help: Cada cuánto sale la publicación. Elija una palabra o escriba otra. | How often the serial appears. Choose a word or type another.
  example: mensual
  section: campo 33
  text: {codes: frequencies, open: true}
"34":
  name: Existencia | Holdings (R)
  help: Lo que tiene la biblioteca, una línea por año y volumen, con los números entre paréntesis. El guion une números seguidos y la coma señala un hueco. | What the library holds, a line for each year and volume, with the issues in parentheses. A hyphen joins a run and a comma marks a gap.
  example: 1991, vol 3 (1-4)%1992, vol 4 (1,3-5)
  section: campo 34
  unique: true
"35":
  name: ISSN
  help: Dos grupos de cuatro caracteres unidos por un guion; el último puede ser una X. | Two groups of four characters joined by a hyphen; the last may be an X.
  example: 0328-2287
  section: campo 35
  unique: true
"38":
  name: Editorial | Publisher (R)
  help: Nombre breve de la editorial, una por línea. Si no figura, deje el campo vacío. Si hay dos, cada una con su ciudad, la segunda va en el campo 138. | The publisher's short name, one to a line. Leave it empty if none is given. If there are two, each with its own city, the second goes in field 138.
  example: Plus Ultra
  section: campo 38
  text: {heading: publisher}
"39":
  name: Lugar de publicación | Place of publication (R)
  help: La primera ciudad que nombra el documento. Agregue Buenos Aires en otra línea si figura más adelante. Si no hay ninguna, deje el campo vacío. | The first city that the item names. Add Buenos Aires on another line if it comes later. Leave it empty if there is none.
  example: Barcelona%Buenos Aires
  section: campo 39
"41":
  name: Edición | Edition
  help: Número de edición y sus aclaraciones, abreviados y sin puntos. | The edition's number and any qualification, abbreviated and without full stops.
  example: 4a ed aum y corregida
  section: campo 41
"43":
  name: Año de publicación | Year of publication
  help: Un año (1985), un lapso (1984-1987), un año y un guion si sigue saliendo (1990-), o el del copyright tras una c (c1970). Si no figura, deje el campo vacío. | A year (1985), a span (1984-1987), a year and a hyphen if still appearing (1990-), or the copyright year after a c (c1970). Leave it empty if none is given.
  example: 1993, c1985
  section: campo 43
"47":
  name: ISBN (R)
  help: Cópielo con sus guiones. Puede seguirle una aclaración entre paréntesis, como la editorial en una coedición. | Copy it with its hyphens. A qualifier may follow in parentheses, such as the publisher in a joint edition.
  example: 84-7635-144-5 (Arco)
  section: campo 47
  unique: true
"64":
  name: Idioma | Language (R)
  help: Vacío significa español. En una edición bilingüe indique los dos idiomas, aunque uno sea el español. | Empty means Spanish. For a bilingual edition give both languages, even if one is Spanish.
  example: fr%es
  section: campo 64
  text: {codes: iso_languages}
"68":
  name: Notas | Notes (R)
  help: Una nota por línea. Lo que encierre entre angulares pasa al diccionario de términos. | One note to a line. Whatever you put in angle brackets goes into the dictionary.
  example: Cronología del <Descubrimiento de América> p.50-52
  section: campo 68
  text: {long: true}
"76":
  name: Temas | Topics (R)
  help: Palabras o frases cortas, en minúsculas salvo los nombres propios, para todo lo que trata el documento. No repita las palabras del título, que ya se buscan. | Words or short phrases, in lower case except for proper names, for everything the item deals with. Do not repeat title words, which are searched already.
  example: desnutrición%deserción escolar
  section: campo 76
  text: {heading: subject}
"80":
  name: Encabezamiento de materia | Subject heading (R)
  help: De uno a tres epígrafes que resuman la obra, en mayúsculas y con un guion ante cada subdivisión. Encabezan las fichas de materia. | One to three headings that sum up the work, in capitals, with a hyphen before each subdivision. They head the subject cards.
  example: ARGENTINA-HISTORIA
  section: campo 80
  text: {heading: subject}
"100":
  name: Otra edición | Other edition
  help: Describa esta edición desde el título hasta el año, con «. -- » entre las áreas. El autor y las materias se toman del registro madre. | Describe this edition from the title to the year, with “. -- ” between areas. The author and subjects come from the mother record.
  example: "Martín Fierro. -- 3a ed. -- Buenos Aires : Edsude, 1974^p350 p"
  section: campo 100
  text: {name: Del título al año | From title to year, long: true}
  subfields:
    p: Descripción física | Physical description
"101":
  like: "100"
  name: Otra edición, sin autor principal | Other edition, with no main author
  help: Reemplaza al campo 100 cuando el registro madre no tiene autor principal y la ficha entra por el título. | Takes the place of field 100 when the mother record has no main author and the card is entered under title.
  example: "Poema del Mío Cid. -- 4a ed. -- Buenos Aires : Kapelusz, 1987^p258 p"
  section: campo 101
"118":
  like: "18"
  name: Título 2 | Title 2 (R)
  help: En un volumen sin título común, el de la segunda obra. Si hay nota de contenido (168), los títulos incluidos, que se podrán buscar pero no se muestran. | In a volume with no collective title, that of the second work. With a contents note (168), the titles included, which can be searched for but are not shown.
  example: <El> perseguidor
  section: campo 118
"130":
  name: Título de la revista del artículo | Title of the article's serial (R)
  help: Solo si la revista no tiene registro propio. Si lo tiene, elíjalo como registro madre (66). | Only if the serial has no record of its own. If it has, choose that as the mother record (66).
  example: "Babel : revista de libros"
  section: campo 130
"138":
  name: Editorial 2 | Publisher 2 (R)
  help: Segunda editorial, cuando está en otra ciudad que la primera. Necesita los campos 38, 39 y 139. | A second publisher, when its city is not the first one's. It needs fields 38, 39 and 139.
  example: CELATS
  section: campo 138
  text: {heading: publisher}
"139":
  name: Lugar de publicación 2 | Place of publication 2 (R)
  help: Ciudad de la segunda editorial. Necesita los campos 38, 39 y 138. | The city of the second publisher. It needs fields 38, 39 and 138.
  example: Lima
  section: campo 139
"143":
  name: Fecha de publicación 2 | Date of publication 2
  help: Año de la segunda editorial, solo si difiere del campo 43. Se escribe igual que aquel. | The second publisher's year, only if it differs from field 43. It is written in the same way.
  example: c1990
  section: campo 143
"168":
  name: Notas de contenido | Contents (R)
  help: Una línea por autor, con sus títulos separados por « ; » y su nombre tras « / ». Para poder buscarlos, los autores van además en el campo 116 y los títulos en el 118. | A line for each author, with the titles separated by “ ; ” and the name after “ / ”. To be searched for, the authors also go in field 116 and the titles in 118.
  example: El Sur ; Funes el memorioso / Jorge Luis Borges
  section: campo 168
  text: {long: true}
