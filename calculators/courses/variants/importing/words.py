"""What the words of a heading speak of, in any of the three languages and any grammatical form."""

import re
from functools import lru_cache

_NOTIONS = {
    "force": "сила силы силе сили усил зусил force pull",
    "traction": "тягов окружн колов tracti",
    "speed": "скорост швидк speed veloc",
    "frequency": "частот оборот оберт. обертів",
    "rotation": "вращени обертанн rotat",
    "angular": "углов кутов angular",
    "diameter": "диам діам diam",
    "power": "мощн потужн power",
    "torque": "момент torque",
    "ratio": "передаточ передатн ratio.",
    "teeth": "зубьев зубців зубів зубов teeth",
    "pitch": "шаг крок pitch",
    "life": "ресурс срок строк термін долговеч довговіч служб наработк напрацюв life",
    "year": "год. года. году. годах годов лет. рік. рок річн year annual",
    "hour": "час. часов часах часы годин hour",
    "day": "сут доб дней дни. днів дні. day",
    "shift": "смен змін односмен двухсмен трехсмен однозмін двозмін двохзмін тризмін трьохзмін shift",
    "use": "использ використ use.",
    "factor": "коэф коеф factor доля частка share",
    "regime": "режим regime",
    "load": "нагруз нагруж навантаж load",
    "diagram": "график графік циклограм диаграм діаграм гистограм diagram",
    "step": "ступен ступін step stage",
    "time": "врем часу. продолжит тривал time",
    "peak": "перегруз перевантаж пуск пиков піков максимальн peak overload",
    "reversing": "реверс нереверс revers",
    "deviation": "отклон відхил deviat погрешн похибк",
    "slip": "скольж ковзан slip",
    "efficiency": "кпд ккд efficien",
    "width": "ширин width",
    "length": "длин довжин length",
    "angle": "угол угла кут. кута наклон нахил angle",
    "mass": "масса маса вес. вага mass weight",
    "driving": "ведущ ведуч входн входе вхідн вході быстроход швидкохід шестер шестір червяк черв'як driving input "
    "pinion малого меньш менш",
    "driven": "ведом веден выход вихід виход тихоход тихохід driven output",
    "wheel": "колес коліс wheel",
    "motor": "двиг электродвиг електродвиг motor",
    "synchronous": "синхрон synchron",
    "machine": "конвейер конвеєр транспорт машин элеватор елеватор лебедк лебідк исполнит виконав приводн conveyor "
    "machine мешалк смесител",
    "drum": "барабан drum",
    "belt": "лент стрічк ремен ремн клиноремен плоскоремен пас клинопас belt",
    "chain": "цеп ланцюг chain",
    "sprocket": "звезд зіроч sprocket",
    "pulley": "шкив шків pulley",
    "reducer": "редуктор зубчат зубчаст reducer",
    "shaft": "вал shaft",
    "total": "общ загальн overall total",
    "variant": "вар. вариант варіант variant",
    "digit": "цифр",
    "number": "номер number no. nr. пп.",
    "student": "студент фио піб фамили прізвищ логин логін student login обучающ здобувач курсант surname",
    "name": "имя ім'я отчеств батькові name",
    "scheme": "схем задани завданн scheme task",
    "": "на. в. у. и. і. та. по. для при за. от. від. з. с. к. из. of. the on. in. at. per a. for and число числа "
    "количеств кол. колво кількість крутящ вращающ обертальн обертов крутн передач привод. привода приводу исходн "
    "данные дані вихідні параметр величин наименов найменув назв обознач познач ед. единиц одиниц изм вим од. размерн "
    "розмірн показат показник значен отношен відношен номинальн номінальн требуем потребн необход необхід потрібн "
    "задан. заданн расчетн розрахунк передаваем допуска допуст работ робот рабоч робоч движени руху линейн лінійн "
    "червячн черв'ячн тип марка орган эксплуатац експлуатац относит відносн rated nominal required allowed service "
    "характер вид. parameter value unit symbol",
}
"""The beginnings of words, or with a full stop whole words. The empty notion gathers those that tell nothing."""

_STEMS = {stem: notion for notion, stems in _NOTIONS.items() for stem in stems.split()}
_STEMS |= {"вихідні.": "", "заданн": "", "задание": "scheme", "задания": "scheme"}
NOTIONS = frozenset(_NOTIONS) - {""}
_STEM_LENGTH = 5
_AS_CYRILLIC = str.maketrans("aceopxyikmhtb", "асеорхуікмнтв")


def known_notion(word: str) -> str | None:
    word = word.lower().replace("ё", "е").replace("’", "'").replace("ʼ", "'")
    if re.search("[а-я]", word):
        word = word.translate(_AS_CYRILLIC)
    word += "."
    return next((_STEMS[word[:end]] for end in range(len(word), 1, -1) if word[:end] in _STEMS), None)


def notion(word: str) -> str:
    """A word that is not listed stands for itself, without its ending."""
    known = known_notion(word)
    return "~" + word.lower().replace("ё", "е")[: min(_STEM_LENGTH, max(len(word) - 1, 3))] if known is None else known


@lru_cache(maxsize=4096)
def notions(text: str) -> frozenset[str]:
    return frozenset(map(notion, re.findall(r"[^\W\d_]{2,}(?:['’ʼ][^\W\d_]+)?", text))) - {""}
