"""A matching built by hand, and how good it is."""

from ..prefixes import under

PHRASES = under(
    "try",
    {
        "ui.name": "À vous d'essayer",
        "ui.picture": "Le tableau",
        "ui.prompt": "Cliquez sur des cases du tableau, ou sur des arêtes, pour former un "
        "couplage. Un second clic les retire. Demandez ensuite ce qu'il vaut.",
        "ui.keys": "Touches : dans l'image, les flèches parcourent le tableau, Espace choisit une "
        "case",
        "ui.check": "Que vaut-il ?",
        "ui.apply": "Appliquer cette amélioration",
        "ui.clear": "Effacer",
        "still": "Exécutez cette cellule dans Jupyter pour former un couplage à la souris.",
        "title.building": "Votre couplage",
        "title.larger": "Votre couplage · il en existe un plus grand",
        "title.better": "Votre couplage · il en existe un meilleur",
        "title.inverted": "Votre couplage · amélioré",
        "title.optimal": "Votre couplage est optimal · en voici la preuve",
        "empty": "W est vide. Couplez le plus de lignes possible, pour la {best} valeur totale.",
        "standing": "W compte {size} {size:paire|paires}, de valeur totale {value}.",
        "pairs.empty": "Le couplage W est vide. Couplez le plus de lignes possible.",
        "pairs.standing": "W compte {size} {size:paire|paires}.",
        "pairs.add": "On peut ajouter une paire : un chemin augmentant va de la ligne libre {x0} à "
        "la colonne libre {y}.",
        "forbidden": "La case ({x}, {y}) est interdite : aucun couplage ne peut la prendre.",
        "added": "({x}, {y}) entre dans W.",
        "removed": "({x}, {y}) sort de W.",
        "replaced": "({x}, {y}) entre dans W et {pairs} en {pairs:sort|sortent} : une ligne ou une "
        "colonne ne sert qu'une fois.",
        "add": "On peut ajouter une paire. Cette chaîne alternée va de la ligne libre {x0} à la "
        "colonne libre {y} : elle est saturante (un chemin augmentant).",
        "swap_row": "Aucun couplage n'est plus grand, mais cette chaîne tronquée fait mieux : "
        "elle fait entrer {x0:row} et évince {x:row}.",
        "swap_column": "Aucun couplage n'est plus grand, mais cette chaîne alternée fait mieux : "
        "elle prend la colonne libre {y0} et libère {y:column}.",
        "cycle": "Aucun couplage n'est plus grand, mais ce cycle alterné apparie mieux les mêmes "
        "lignes et les mêmes colonnes.",
        "length": "Les arêtes qui entrent dans W s'ajoutent, celles qui en sortent se "
        "retranchent : {sum}.",
        "grows": "L'inversion fait passer |W| de {size} à {new_size}, et V(W) de {value} à "
        "{new_value}. La taille prime sur la valeur.",
        "gains": "L'inversion fait passer V(W) de {value} à {new_value}.",
        "inverted": "Les arêtes qui étaient dans W en sont sorties, et les autres y sont entrées.",
        "again": "Est-il optimal, à présent ? Continuez à la main, ou redemandez.",
    },
)
