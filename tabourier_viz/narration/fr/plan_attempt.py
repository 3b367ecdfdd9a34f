"""A transportation plan made by hand. A {cell} is written "row → column"."""

from ..prefixes import under

PHRASES = under(
    "try_plan",
    {
        "ui.picture": "Le tableau de transport",
        "ui.prompt": "Cliquez sur une case pour y expédier le plus possible. Un second clic la "
        "vide. Une fois le plan complet, demandez ce qu'il vaut.",
        "still": "Exécutez cette cellule dans Jupyter pour former un plan à la souris.",
        "title.building": "Votre plan",
        "title.unfinished": "Votre plan · encore incomplet",
        "title.better": "Votre plan · il en existe un meilleur",
        "title.improved": "Votre plan · amélioré",
        "title.optimal": "Votre plan est optimal · en voici la preuve",
        "filled": "{cell} reçoit min({amounts}) = {amount}.",
        "filled.forbidden": "{cell} reçoit min({amounts}) = {amount}, mais elle est interdite : "
        "chaque unité compte pour {forbidding}.",
        "emptied": "{cell} est vidée : elle contenait {amount}.",
        "dummy": "Remplissez les autres cases : les cases fictives prendront le reste.",
        "no_supply": "La ligne {line} n'a plus rien à expédier.",
        "no_demand": "La colonne {line} ne demande plus rien.",
        "partial": "Pour l'instant, vous expédiez {amount} sur {wanted}.",
        "complete": "Votre plan est complet, pour un {cost} total de {total}.",
        "unfinished": "La ligne {row} dispose encore de {supply}, et la colonne {column} demande "
        "encore {demand}.",
        "top_up": "Pour compléter {cell}, videz-la puis remplissez-la de nouveau.",
        "loop": "On peut faire mieux que {total} : déplacez θ sur ce cycle, qui conserve le total "
        "de chaque ligne et de chaque colonne.",
    },
)
