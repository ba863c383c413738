from calculators.engine import Erratum, Method

METHODS: tuple[Method, ...] = ()
ERRATA: tuple[Erratum, ...] = ()
