LDR:
  name: Cabecera | Leader
  positional: true
  help: Qué clase de material se describe y con qué reglas. La hoja de trabajo ya la trae puesta. | What kind of material is described, and by which rules. The worksheet presets it.
  example: "00000nam#a2200000#i#4500"
"001":
  name: N.º de control | Control number
  unique: true
  help: El número del registro. Uno nuevo lo recibe al guardarse. | The record's number. A new record gets it on saving.
  example: "152"
"003":
  name: Origen del n.º de control | Source of the control number
  unique: true
  help: El código de la institución que dio el número del 001.
  example: BC
"005":
  name: Última modificación | Last change
  unique: true
  help: La fecha y la hora del último cambio. Se escriben al guardar. | The date and time of the last change, written on saving.
  example: "20210520104200.0"
"006":
  name: Material adicional | Additional material (R)
  positional: true
  help: Los códigos de un segundo tipo de material, como el aspecto electrónico de un libro en línea.
  example: "m#####o##d########"
"007":
  name: Descripción física codificada | Coded physical description (R)
  positional: true
  help: El soporte, el color y el formato. Elija primero el tipo de material. | Carrier, colour and format. Choose the type of material first.
  example: "vd#cvaizs"
"008":
  name: Datos de longitud fija | Fixed-length data
  positional: true
  help: Fechas, país, lengua y rasgos del contenido. Las fechas, el país y las ilustraciones se deducen de lo ya escrito. | Dates, country, language and traits of the content. Dates, country and illustrations are derived from what is typed.
  example: "210520s1985####ag#a###j######000#j#spa#d"
