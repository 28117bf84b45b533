# What spreadsheets call their columns, and where each goes in MARC 21. Accents, case, plurals, numbers and
# words such as "de" and "Nº" do not count. `several`: more than one column may mean this.
author:
  headers: Autor, Autora, Autor principal, Autor personal, Autores pers, Autoría, Nombre del autor, Apellido y nombre, Apellido y nombre del autor, Author, Personal author, Creator
  several: true
  rows: [{target: 100$a, later: "700", split: ";"}]
surname:
  headers: Apellido, Apellido del autor, Autor apellido, Surname, Last name
  rows: [{target: 100$a, later: "700"}]
forename:
  headers: Nombre, Autor nombre, Forename, First name
  rows: [{target: 100$a, later: "700", append: ", "}]
body:
  headers: Autor institucional, Autores inst, Autor corporativo, Corporate author, Corporate bodies
  several: true
  rows: [{target: 110$a, indicators: "2#", later: "710", split: ";"}]
contributor:
  headers: Coautor, Otros autores, Autor secundario, Colaborador, Ilustrador, Traductor, Compilador, Other authors, Additional authors, Illustrator, Translator
  several: true
  rows: [{target: 700$a, split: ";"}]
title:
  headers: Título, Título del libro, Título de la obra, Título propio, Nombre del libro, Obra, Libro, Title, Book title
  rows: [{target: 245$a}]
subtitle:
  headers: Subtítulo, Subtitle
  rows: [{target: 245$b}]
responsibility:
  headers: Mención de responsabilidad, Responsabilidad, Statement of responsibility
  rows: [{target: 245$c}]
edition:
  headers: Edición, Ed, Edition
  rows: [{target: 250$a, transform: edition}]
place:
  headers: Lugar, Ciudad, Lugar de edición, Lugar de publicación, Ciudad de edición, Ciudad de editorial, Place, City, Place of publication
  rows: [{target: 260$a, split: ";"}]
publisher:
  headers: Editorial, Editor, Editora, Casa editorial, Publisher
  rows: [{target: 260$b, split: ";"}]
year:
  headers: Año, Anio, Año de edición, Año de publicación, Año pub, Fecha, Fecha de edición, Fecha de publicación, Year, Date, Publication year, Year published, Publication date
  rows: [{target: 260$c, transform: number}, {target: 008/07, transform: year}]
country:
  headers: País, País de edición, País de publicación, Country
  rows: [{target: 008/15, transform: country}]
language:
  headers: Idioma, Lengua, Idioma del texto, Language
  rows: [{target: 008/35, transform: language}]
pages:
  headers: Páginas, Págs, Pág, Pp, Cantidad de páginas, Paginación, Extensión, Descripción física, Pages, Extent, Number of pages, Collation
  rows: [{target: 300$a, transform: pages}]
illustrations:
  headers: Ilustraciones, Illustrations
  rows: [{target: 300$b}]
size:
  headers: Dimensiones, Tamaño, Size, Dimensions
  rows: [{target: 300$c}]
series:
  headers: Colección, Serie, Series, Collection
  rows: [{target: 490$a, indicators: "0#"}]
isbn:
  headers: ISBN
  several: true
  rows: [{target: 020$a, split: ";", transform: isbn}]
issn:
  headers: ISSN
  rows: [{target: 022$a}]
dewey:
  headers: Dewey, CDD, Clasificación, Clasificación Dewey, DDC, Classification
  rows: [{target: 082$a, indicators: "04"}]
udc:
  headers: CDU, UDC
  rows: [{target: 080$a}]
note:
  headers: Nota, Notas generales, Observaciones, Obs, Comentarios, Notes, Comments
  several: true
  rows: [{target: 500$a}]
contents:
  headers: Contenido, Índice, Contents
  rows: [{target: 505$a, indicators: "0#"}]
summary:
  headers: Resumen, Sinopsis, Reseña, Summary, Abstract
  rows: [{target: 520$a}]
subject:
  headers: Materia, Tema, Temática, Descriptores, Palabras clave, Encabezamiento de materia, Asignatura, Subject, Topic, Keywords
  several: true
  rows: [{target: 650$a, indicators: "#4", split: ";"}]
genre:
  headers: Género, Género literario, Genre
  rows: [{target: 655$a, indicators: "#4", split: ";"}]
link:
  headers: URL, Enlace, Link
  rows: [{target: 856$u, indicators: "4#"}]
inventory:
  headers: Inventario, Inv, Nº de registro, Nº de acceso, Código de barras, Inventory, Accession number, Barcode
  rows: [{target: 952$p, split: ";", transform: number}]
call_number:
  headers: Signatura, Signatura topográfica, Sign topográfica, Topográfico, Cota, Ubicación, Call number, Shelf mark, Shelfmark
  rows: [{target: 952$o}]
volume:
  headers: Tomo, Volumen, Vol, Volume
  rows: [{target: 952$h}]
source:
  headers: Procedencia, Adquisición, Forma de adquisición, Source of acquisition
  rows: [{target: 952$e}]
