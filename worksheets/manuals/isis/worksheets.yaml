base:
  name: Registro ISIS | ISIS record
  about: Los campos tal como están en la base. | The fields just as the base has them.
  sections: []
