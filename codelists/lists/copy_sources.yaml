# How a copy came to the library.
compra: Compra | Purchase
donación: Donación | Gift
canje: Canje | Exchange
depósito legal: Depósito legal | Legal deposit
