AAA:
  name: Autor personal del todo | Personal author of the host (R)
  help: Quien escribió, compiló o editó el documento que contiene la parte.
  example: "@1Sanín@2María@41930-1980@5340"
  section: "2.3 AAA"
  subfields:
    "1": {name: Apellidos | Surname, required: true, heading: name, heading_with: "2"}
    "2": Nombres | Forenames
    "3": Títulos y otras adiciones | Titles and other additions (R)
    "4": Fechas | Dates
    "5": {name: Rol | Role (R), codes: roles}
AAB:
  name: Autor corporativo del todo | Corporate author of the host (R)
  help: La entidad responsable del documento que contiene la parte.
  example: "@1ICFES@4Bogotá"
  section: "2.3 AAB"
  subfields:
    "1": {name: Entidad | Body, required: true, heading: name}
    "2": Dependencia | Subordinate unit (R)
    "3": Calificador | Qualifier (R)
    "4": Lugar o país | Place or country
    "5": {name: Rol | Role, codes: roles}
AAC:
  name: Reunión como autor del todo | Meeting as author of the host (R)
  help: La reunión en cuyas memorias aparece la ponencia.
  example: "@1Seminario sobre Informática@3Lima@419850705-19850710@62"
  section: "2.3 AAC"
  subfields:
    "1": {name: Reunión | Meeting, required: true, heading: name}
    "2": Unidad subordinada | Subordinate unit (R)
    "3": Lugar | Place
    "4": Fecha | Date
    "5": Fecha en forma libre | Date in free form
    "6": Número | Number
AAD:
  name: Título del todo | Title of the host (R)
  help: El título del libro o del audiovisual que contiene la parte. El de una revista va en 201.
  example: "@1Estudio descriptivo de la estructura orgánica del MEN@2por Rosa Aristizábal"
  section: "2.3 AAD"
  subfields:
    "1": {name: Título y subtítulo | Title and subtitle, required: true}
    "2": Mención de responsabilidad | Statement of responsibility (R)
AAE:
  name: Lugar y editor del todo | Place and publisher of the host (R)
  help: Dónde y quién publicó el documento que contiene la parte. En una analítica hace las veces del 400.
  example: "@1París@2Gallimard"
  section: "2.3 AAE"
  subfields:
    "1": Lugar | Place (R)
    "2": {name: "Editor, productor o distribuidor | Publisher, producer or distributor (R)", heading: publisher}
AAF:
  like: "440"
  name: Fecha de publicación del todo | Date of publication of the host (R)
  help: Cuándo se publicó el documento que contiene la parte. Se escribe igual que en el 440.
  example: "@119850000"
  section: "2.3 AAF"
