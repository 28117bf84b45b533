"""The descriptive cataloguing policies of the libraries of the UNSAAC, Cusco."""
