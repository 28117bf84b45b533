branches:
  UB: Unidad de Biblioteca | Library Unit
  BMI: Museo Inka | Inka Museum
  BE-AD: Administración | Administration
  BE-AZO: Agronomía y Zootecnia | Agronomy and Animal Science
  BE-AR: Arquitectura | Architecture
  BE-BI: Biología | Biology
  BE-BQ: Bioquímica | Biochemistry
  BE-CC: Ciencias de la Comunicación | Communication
  BE-CS: Ciencias Sociales | Social Sciences
  BE-CO: Contabilidad | Accounting
  BE-DR: Derecho y Ciencias Políticas | Law and Political Science
  BE-EO: Economía | Economics
  BE-EU: Educación | Education
  BE-EN: Enfermería | Nursing
  BE-CI: Ingeniería Civil | Civil Engineering
  BE-MI: Ingeniería de Minas | Mining Engineering
  BE-EI: Ingeniería Eléctrica | Electrical Engineering
  BE-GO: Ingeniería Geológica | Geological Engineering
  BE-IF: Ingeniería Informática | Computer Engineering
  BE-MT: Ingeniería Metalúrgica | Metallurgical Engineering
  BE-IQ: Ingeniería Química | Chemical Engineering
  BE-ME: Matemáticas | Mathematics
  BE-OD: Medicina Humana y Odontología | Medicine and Dentistry
  BE-QM: Química | Chemistry
  BE-TU: Turismo | Tourism
  BF-EC: Filial de Educación, Canas | Education, Canas campus
  BF-EE: Filial de Educación, Espinar | Education, Espinar campus
  BF-IC: Filial de Ingeniería Agropecuaria | Agricultural Engineering campus
  BF-IF: Filial de Ingeniería Forestal | Forestry campus
  BF-VE: Filial de Medicina Veterinaria, Espinar | Veterinary Medicine, Espinar campus

# Those that the manual shows. Each school makes its own in the same way.
thesis_prefixes:
  TAR-T: Arquitectura, título | Architecture, professional degree
  TAR-B: Arquitectura, bachiller | Architecture, bachelor's
  TAR-M: Arquitectura, maestría | Architecture, master's
  TAR-D: Arquitectura, doctorado | Architecture, doctorate
  TCS-T: Ciencias Sociales, título | Social Sciences, professional degree
  TCSAQ-T: Arqueología, título | Archaeology, professional degree
  TIC-T: Ingeniería Civil, título | Civil Engineering, professional degree

degrees: [Bachiller, Licenciado, Licenciada, Ingeniero, Ingeniera, Magíster, Doctor, Doctora]

item_types: [Libros y folletos, Tesis]

class_schemes:
  ddc: {name: Clasificación Decimal Dewey | Dewey Decimal Classification, synonyms: [Dewey]}
  lcc: {name: Clasificación de la Library of Congress | Library of Congress Classification, synonyms: [LC]}
  udc: Clasificación Decimal Universal | Universal Decimal Classification
  z: {name: Otro sistema | Other scheme, synonyms: [Other/Generic Classification Scheme]}
