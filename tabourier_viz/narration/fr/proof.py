"""The steps that find the prices."""

from ..prefixes import under

PHRASES = under(
    "proof",
    {
        "price_start": "chaque colonne à 0",
        "price_rows": "le prix des lignes",
        "price_columns": "vérifier les cases",
        "price_base": "la base",
        "prices": "les prix",
        "tie": "un autre optimum",
        "price_start.point": "Pour prouver que W est optimal, cherchons un prix p par ligne et un "
        "prix q par colonne.",
        "price_start.rule": "Toute case admissible doit valoir {at_least} p + q, et chaque paire "
        "de W exactement.",
        "price_start.more": "Partons de q = 0 partout, puis corrigeons ce qui ne va pas.",
        "price_rows.point": "Chaque ligne de W reçoit le prix pour lequel sa paire vaut "
        "exactement p + q.",
        "price_rows.rule": "Soit p(x) = v(x, y) − q(y), où y est sa colonne.",
        "price_rows.more": "Une ligne qui change de prix reçoit une croix : il faut vérifier ses "
        "autres cases.",
        "price_rows.again.point": "Le prix de {rows} doit suivre, pour que chaque paire de W "
        "vaille de nouveau p + q.",
        "price_rows.again.rule": "Comme avant, p(x) = v(x, y) − q(y), où y est sa colonne.",
        "price_columns.point": "En {columns}, une case vaut {less} que p + q : le prix de la "
        "colonne {falls}.",
        "price_columns.rule": "Juste assez : jusqu'à la {best} différence v(x, y) − p(x) de la "
        "colonne.",
        "price_columns.more": "Une colonne qui change de prix reçoit une croix : sa ligne devra "
        "suivre.",
        "price_columns.none.point": "Plus aucune case ne vaut {less} que p + q : les prix sont "
        "définitifs.",
        "price_columns.none.rule": "Chaque paire de W vaut toujours exactement p + q : il n'y a "
        "plus rien à corriger.",
        "unpriced.point": "Plus aucune case d'une ligne saturée ne vaut {less} que p + q.",
        "unpriced.rule": "Il manque encore un prix aux lignes libres.",
        "price_base.point": "Une ligne libre reçoit le {highest} prix des lignes, {base}, qu'on "
        "appelle la base.",
        "price_base.rule": "La faire entrer à la place d'une autre n'améliorerait donc jamais le "
        "total des prix.",
        "price_base.more": "Il faut maintenant vérifier aussi les cases de {rows}.",
        "prices.point": "La méthode a construit sa propre preuve : un prix p par ligne et q par "
        "colonne.",
        "prices.rule": "Chacun est la somme des changements qu'il a subis.",
        "tie.cycle.point": "Ce cycle est de longueur nulle : l'inverser donne un autre optimum.",
        "tie.row.point": "Cette chaîne est de longueur nulle : un autre optimum a {x0} à la place "
        "de {x}.",
        "tie.column.point": "Cette chaîne est de longueur nulle : un autre optimum a {y0} à la "
        "place de {y}.",
        "tie.rule": "On fait entrer {moves}, pour une longueur de {sum}.",
        "tie.more": "Tout optimum n'emploie que des cases qui valent exactement p + q : les prix "
        "montrent où chercher.",
        "taken_off.min.rule": "Un prix est tout ce qu'on a retranché de sa rangée, moins ce qu'on "
        "lui a ajouté.",
        "taken_off.max.rule": "Partez de la plus grande valeur de la ligne, ou de 0 pour une "
        "colonne ; ôtez ce qu'on a retranché de ses écarts, et ajoutez ce qu'on leur a ajouté.",
    },
)
