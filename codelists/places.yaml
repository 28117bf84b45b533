# Places of publication by MARC country code. A name that stands under two countries needs its country said.
pe: Lima, Cusco, Cuzco, Qosqo, Arequipa, Trujillo, Chiclayo, Piura, Iquitos, Huancayo, Ayacucho, Cajamarca, Puno, Tacna, Tumbes, Ica, Huánuco, Huaraz, Chimbote, Pucallpa, Callao, Abancay, Moquegua, Huancavelica, Tarapoto, Chachapoyas, Moyobamba, Juliaca, Puerto Maldonado, Cerro de Pasco, Lambayeque, Huacho
ag: Buenos Aires, Bs. As., Ciudad Autónoma de Buenos Aires, Capital Federal, La Plata, Rosario, Mendoza, Córdoba, Tucumán, San Miguel de Tucumán, Mar del Plata, Bahía Blanca, Salta, Santa Fe, Paraná, Neuquén, Corrientes, Resistencia, Posadas, Jujuy, Bernal, Avellaneda, Tandil, Luján, San Juan, Santiago del Estero, Río Cuarto, Ushuaia
ck: Bogotá, Santafé de Bogotá, Santa Fe de Bogotá, Medellín, Cali, Santiago de Cali, Barranquilla, Cartagena, Cartagena de Indias, Bucaramanga, Manizales, Pereira, Popayán, Tunja, Ibagué, Neiva, Pasto, Cúcuta, Santa Marta, Villavicencio, Montería
sp: Madrid, Barcelona, Valencia, Sevilla, Bilbao, Zaragoza, Salamanca, Granada, Málaga, Valladolid, Pamplona, Murcia, Oviedo, Gijón, Santander, San Sebastián, Vitoria, Santiago de Compostela, La Coruña, A Coruña, Vigo, Alicante, Palma de Mallorca, Cádiz, Burgos, Alcalá de Henares, Girona, Gerona, Lleida, Tarragona, Córdoba, Mérida, Trujillo, Cartagena, Guadalajara, León, Cuenca, Toledo, Logroño, Almería, Huelva, Jaén
mx: México, Méjico, México D.F., Ciudad de México, Cd. de México, Guadalajara, Monterrey, Puebla, Xalapa, Toluca, Morelia, Oaxaca, Querétaro, Guanajuato, Tijuana, Cuernavaca, Naucalpan, Mérida, León, Zacatecas, Aguascalientes, San Luis Potosí
cl: Santiago, Santiago de Chile, Valparaíso, Viña del Mar, Concepción, Valdivia, Temuco, Antofagasta, Talca, Arica, Iquique, La Serena, Punta Arenas
ec: Quito, Guayaquil, Cuenca, Loja, Ambato, Riobamba, Otavalo
bo: La Paz, Sucre, Cochabamba, Santa Cruz de la Sierra, Oruro, Potosí, Tarija
ve: Caracas, Maracaibo, Valencia, Mérida, Barquisimeto, Maracay
uy: Montevideo
py: Asunción
cu: La Habana, Habana, Havana, Santiago de Cuba, Matanzas, Camagüey
cr: San José, Heredia, Turrialba
gt: Ciudad de Guatemala
ho: Tegucigalpa, San Pedro Sula
es: San Salvador
nq: Managua, León
pn: Ciudad de Panamá
dr: Santo Domingo, Santiago
pr: San Juan, Río Piedras
bl: Río de Janeiro, São Paulo, San Pablo, Brasilia, Porto Alegre, Belo Horizonte, Recife, Curitiba, Campinas, Petrópolis
po: Lisboa, Lisbon, Oporto, Porto, Coimbra
fr: París, Lyon, Marsella, Marseille, Toulouse, Burdeos, Bordeaux, Estrasburgo, Strasbourg, Grenoble
it: Roma, Rome, Milán, Milano, Turín, Torino, Florencia, Firenze, Bolonia, Bologna, Nápoles, Napoli, Venecia, Venezia, Padova, Bari
gw: Berlín, Múnich, München, Fráncfort, Frankfurt, Frankfurt am Main, Leipzig, Stuttgart, Hamburgo, Hamburg, Colonia, Köln, Bonn, Heidelberg, Tübingen, Wiesbaden, Göttingen, Mainz
enk: Londres, London, Oxford, Cambridge, Chichester, Harmondsworth
stk: Edimburgo, Edinburgh, Glasgow
nyu: Nueva York, New York, N.Y.
mau: Boston, Cambridge, Mass.
ilu: Chicago
dcu: Washington, Washington D.C., D.C.
cau: San Francisco, Berkeley, Stanford, Calif.
nju: Princeton, Englewood Cliffs, Hoboken, N.J.
pau: Filadelfia, Philadelphia
txu: Austin, Houston
flu: Miami, Boca Raton
mdu: Baltimore
ctu: New Haven
xxu: EE. UU., EE.UU., EUA, USA, U.S.A.
onc: Toronto, Ottawa, Ont.
quc: Montreal
ne: Ámsterdam, La Haya, The Hague, Leiden, Dordrecht, Róterdam, Rotterdam, Holanda
be: Bruselas, Bruxelles, Brussels, Lovaina, Leuven, Amberes
sz: Ginebra, Genève, Geneva, Zúrich, Berna, Bern, Basilea, Basel, Lausana, Lausanne
au: Viena, Wien, Vienna
ru: Moscú, Moscow, Moskva, San Petersburgo
sw: Estocolmo, Stockholm, Uppsala
dk: Copenhague, Copenhagen
ja: Tokio, Tokyo
cc: Pekín, Beijing, Shanghái
