"""How to build a cover with circles and ticks: the rule, and what the quiz says of a student's."""

from ..prefixes import under

_RULE = {
    "circle": "Entourez un 0 dans chaque ligne où c'est possible, jamais deux dans une colonne.",
    "tick": "Cochez chaque ligne sans cercle. Puis cochez chaque colonne qui a un 0 dans une ligne "
    "cochée, et écrivez cette ligne dessous. Cochez chaque ligne dont le cercle est dans une "
    "colonne cochée. Répétez tant qu'il y a du nouveau. Une colonne ne se coche qu'une fois.",
    "trace": "Si une colonne sans cercle est cochée, on peut entourer un 0 de plus. Remontez les "
    "coches : allez à la ligne écrite sous la colonne, puis à la colonne de son cercle, et ainsi "
    "de suite jusqu'à une ligne sans cercle. Sur ce chemin, entourez les 0 sans cercle et effacez "
    "les anciens cercles. Effacez les coches, et cochez de nouveau.",
    "draw": "Quand plus rien ne se coche et que toute colonne cochée a un cercle, tracez un trait "
    "sur chaque ligne non cochée et sur chaque colonne cochée.",
}

_UI = {
    "marks": "Marques à faire",
    "circles": "Cercles",
    "ticks": "Coches",
    "lines": "Traits",
    "rub_out": "Effacer les coches",
    "from": "par",
    "none": "néant",
    "in_words": "Cercles : {circles}. Coches : {ticks}. Traits : {lines}.",
    "kept": "Vos cercles ont été gardés.",
    "no_lines": "Cercles et coches sont votre brouillon : la réponse, ce sont les traits. Cliquez "
    "sur le nom d'une ligne ou d'une colonne pour en tracer un, ou sur « Indice » pour faire "
    "vérifier votre brouillon.",
    "same_lines": "Ce sont les traits que vous venez d'essayer. Changez-les d'abord.",
    "rule": "La règle :",
    "your_working": "Votre brouillon :",
    "or_press": "« Autre indice » le fait pour vous.",
    "shared_line": "Les cercles en {first} et {second} sont tous deux dans {line}. Effacez le "
    "second.",
    "can_circle": "Vous pouvez encore entourer {cells}.",
    "can_exchange": "On peut entourer un 0 de plus, par le chemin {path} : entourez {gained}, et "
    "effacez {lost}.",
    "stray_row": "Décochez {row} : son cercle est dans {column}, que la règle ne coche pas.",
    "stray_column": "Décochez {column}, qui n'a de 0 dans aucune ligne que la règle coche.",
    "free_row": "Cochez {row}, qui n'a pas de cercle.",
    "next_column": "Cochez {column}, qui a un 0 dans {row}.",
    "next_row": "Cochez {row}, dont le cercle est dans {column}.",
    "ready": "Vos cercles et vos coches sont complets. Il faut autant de traits que de cercles : "
    "{count}.",
    "rows_swapped": "Vos cercles et vos coches sont justes, mais vos traits passent sur les lignes "
    "cochées. Tracez-les sur les lignes non cochées.",
    "columns_swapped": "Vos cercles et vos coches sont justes, mais vos traits passent sur les "
    "colonnes non cochées. Tracez-les sur les colonnes cochées.",
    "row_ticked": "Vos cercles et vos coches sont justes, mais {line} est cochée : pas de trait.",
    "row_unticked": "Vos cercles et vos coches sont justes, mais {line} n'est pas cochée : il lui "
    "faut un trait.",
    "column_ticked": "Vos cercles et vos coches sont justes, mais {line} est cochée : il lui faut "
    "un trait.",
    "column_unticked": "Vos cercles et vos coches sont justes, mais {line} n'est pas cochée : pas "
    "de trait.",
}

PHRASES = under("cover_rule", _RULE) | under("quiz.ui.cover", _UI)
