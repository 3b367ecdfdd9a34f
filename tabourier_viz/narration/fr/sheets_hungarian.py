"""Sheets on the Hungarian method. Text before a tab is a paragraph's heading."""

from ..prefixes import under

PHRASES = under(
    "sheet.hungarian",
    {
        "goal": "Donnez une colonne au plus grand nombre possible de lignes, pour la {best} valeur "
        "totale V(W), par la méthode hongroise (Kuhn–Munkres). W réunit les paires choisies. "
        "Écrivez chaque tableau de coûts réduits dans une grille au verso ; il peut rester des "
        "grilles vides.",
        "drawn": "Un couplage optimal est entouré.",
        "rule.pad": "Compléter\t{rules} À la fin, abandonnez toute paire dont vous avez vous-même "
        "écrit la valeur.",
        "rule.dummies": "Rendez le tableau carré par des lignes ou colonnes fictives (d1…) de "
        "zéros.",
        "rule.forbidden": "Écrivez {value} dans chaque case interdite : M dépasse de loin tout "
        "autre nombre.",
        "rule.rows": "1. Lignes\tDe chaque ligne, retranchez sa plus petite valeur.",
        "rule.shortfalls": "1. Lignes\tPour maximiser, retranchez chaque valeur de la plus grande "
        "du tableau. Puis retranchez de chaque ligne sa plus petite valeur.",
        "rule.columns": "2. Colonnes\tDans le nouveau tableau, retranchez de chaque colonne sa "
        "plus petite valeur.",
        "rule.cover": "3. Couvrir\tCouvrez tous les 0 par le moins de traits possible, à vue ou au "
        "crayon comme suit.",
        "rule.test": "4. Tester\tIci n = {side}. Si traits = n, passez à 6. Si traits < n, passez "
        "à 5.",
        "rule.adjust": "5. Ajuster\tSoit δ la plus petite valeur non couverte. Retranchez-la de "
        "chaque case non couverte, ajoutez-la là où deux traits se croisent, et recopiez les "
        "autres cases. Gardez les cercles, mais ni les coches ni les traits, et revenez à 3.",
        "rule.assign": "6. Affecter\tChoisissez n zéros, un par ligne et par colonne : vos "
        "cercles, si vous en avez fait. Additionnez ces cases dans le tableau ci-dessus.",
        "rule.prices": "Potentiels\tp et q valent d'abord ce que vous avez retranché en 1 et 2. À "
        "chaque ajustement, ajoutez δ au p des lignes sans trait, et retranchez-le du q des "
        "colonnes à trait.",
        "rule.prices_max": "Potentiels\tp vaut d'abord la plus grande valeur de la ligne, et q "
        "l'opposé de ce que vous avez retranché en 2. À chaque ajustement, retranchez δ du p des "
        "lignes sans trait, et ajoutez-le au q des colonnes à trait.",
        "largest": "Après soustraction au maximum",
        "rows": "Après réduction des lignes",
        "columns": "Après réduction des colonnes",
        "adjusted": "Après l'ajustement {number}",
        "subtracted": "Retranché :",
        "from": "Retranché de :",
        "lines": "Traits :",
        "tick": "coche",
        "key.adjusted": "Calculs\t{count} {count:ajustement|ajustements}, avec δ = {deltas} : voir "
        "au verso, où δ est encadré. Chaque grille montre ses derniers cercles et ses dernières "
        "coches.",
        "key.at_once": "Calculs\tLes deux réductions suffisent : traits = n d'emblée. Voir au "
        "verso.",
        "key.path": "{table}, les coches se remontent par {path}, d'où un cercle de plus.",
        "key.fixed": "Imposé\tLes deux réductions, le nombre de traits qui les suit, |W| et V(W). "
        "Si les traits suivent la règle 3(d), les coches, les traits, chaque δ et tous les "
        "tableaux le sont aussi, quels que soient les 0 entourés.",
        "key.may_differ": "Peut varier\tLes 0 entourés, les chemins et les lignes écrites sous les "
        "colonnes ; W, si un autre est optimal. Toute couverture par aussi peu de traits est "
        "juste, et peut mener à d'autres tableaux et à plus ou moins d'ajustements. Tous les "
        "potentiels qui prouvent le résultat sont justes.",
    },
)
