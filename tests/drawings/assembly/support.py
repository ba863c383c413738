from functools import lru_cache

from calculators.drawings.assembly.sheet import assembly_drawing
from calculators.paper.cover import Cover
from tests.methods.reducer.assignments import model_for

COVER = Cover(designation="ДМ 05.12.00.00.00 ПЗ", author="Иванов И. И.", checker="Петров П. П.")


@lru_cache(maxsize=12)
def assembly_for(scheme, seed, lang="ru"):
    return assembly_drawing(model_for(scheme, seed), COVER, lang)
