"""The quiz on maximum matching. A {pair} or an {edge} is written "(row, column)"."""

from ..prefixes import under

_SCORE = {
    "skill.free": "Premières paires, sommets libres",
    "skill.flip": "Inversion d'un chemin",
    "skill.hall": "Ensemble de Hall",
    "skill.konig": "Couverture de König",
    "mistake.not_alternating": "un chemin qui n'est pas alterné",
    "mistake.matched_end": "finir un chemin sur un sommet couplé",
    "mistake.maximal_for_maximum": "prendre un couplage maximal pour un couplage maximum",
    "mistake.kept_edge": "garder une arête de W qui est sur le chemin",
    "mistake.forgot_holder": "oublier le partenaire d'un voisin dans l'ensemble de Hall",
    "mistake.both_ends": "couvrir les deux extrémités d'une paire",
    "remedy.not_alternating": "On va vers une colonne par une arête hors de W, et vers une ligne "
    "par une arête de W.",
    "remedy.matched_end": "Un chemin augmentant relie une ligne libre à une colonne libre.",
    "remedy.maximal_for_maximum": "W n'est maximum que s'il ne reste aucun chemin augmentant, "
    "même long.",
    "remedy.kept_edge": "Le long du chemin, les arêtes de W en sortent et les autres y entrent.",
    "remedy.forgot_holder": "Prenez toute ligne qu'un chemin alterné atteint depuis une ligne "
    "libre.",
    "remedy.both_ends": "Une couverture aussi petite que W a une seule extrémité de chaque paire.",
}

_QUESTIONS = {
    "section.path": "Recherche {number}",
    "section.without": "Sans {edge}",
    "without": "Supposons maintenant {edge} interdite.",
    "section.proof": "La preuve",
    "words.neighbours": "peut prendre {columns}",
    "words.isolated": "n'a aucun voisin",
    "words.framed": "encadrée",
    "greedy.title": "un premier couplage",
    "greedy.ask": "Dans l'ordre du tableau, donnez à chaque ligne son premier voisin encore libre, "
    "s'il y en a un. Choisissez les paires de ce couplage glouton.",
    "greedy.hint": "Descendez le tableau. Dans chaque ligne, prenez la coche la plus à gauche dont "
    "la colonne est libre.",
    "greedy.hint_more": "On ne défait encore aucune paire : une ligne dont tous les voisins sont "
    "pris reste libre.",
    "greedy.is": "Le couplage glouton contient {pairs}.",
    "greedy.taken": "{x:Row} ne peut pas avoir {y:column}, que {holder:row} occupe déjà.",
    "greedy.first": "À son tour, {x:row} a pour premier voisin libre {y:column}.",
    "greedy.one": "{x:Row} ne prend qu'une colonne : son premier voisin libre.",
    "tree.title": "l'arbre alterné",
    "tree.ask": "{root:Row} est libre : construisez tout son arbre alterné. Choisissez chaque "
    "sommet qu'atteint un chemin alterné qui en part.",
    "tree.hint": "D'une ligne, suivez toute arête hors de W. D'une colonne, ne suivez que son "
    "arête de W.",
    "tree.hint_more": "Continuez jusqu'à ne plus rien trouver, même après une colonne libre.",
    "tree.is": "L'arbre atteint {names}.",
    "tree.column": "{x:Row} est dans l'arbre et peut prendre {y:column}, qui y entre donc aussi.",
    "tree.row": "{y:Column} est dans l'arbre, et son arête de W mène à {x:row}.",
    "tree.other": "Aucun chemin alterné n'atteint {name} depuis {root:row}. D'une colonne, on ne "
    "suit que son arête de W.",
    "free.title": "les sommets libres",
    "free.ask": "Les arêtes épaisses forment le couplage W. Choisissez tous les sommets libres.",
    "free.hint": "Un sommet est libre si aucune arête de W ne le touche.",
    "free.hint_more": "Regardez les deux côtés : les lignes et les colonnes.",
    "free.is": "Sommets libres : {names}.",
    "free.matched": "{name} a un partenaire : {pair} est dans W.",
    "free.missing": "Aucune arête de W ne touche {name} : ce sommet est libre aussi.",
    "path.title": "W est-il maximum ?",
    "path.ask": "W est-il un couplage maximum ? Sinon, choisissez dans l'ordre les sommets d'un "
    "chemin augmentant.",
    "path.hint": "Un chemin augmentant va d'une ligne libre à une colonne libre, par des arêtes "
    "tour à tour hors de W et dans W.",
    "path.hint_more": "Construisez un arbre depuis chaque ligne libre : ses voisins, puis les "
    "lignes qui les occupent, et ainsi de suite. L'un atteint-il une colonne libre ?",
    "path.nothing": "W est maximum",
    "path.is": "{route}.",
    "path.is_none": "Il n'y a aucun chemin augmentant : W est maximum (théorème de Berge).",
    "path.tie": "Votre chemin est augmentant aussi : les deux réponses sont justes. Le quiz "
    "continue avec celui-ci :",
    "path.no_edge": "Deux sommets consécutifs de votre chemin ne sont pas reliés par une arête.",
    "path.ends": "Une extrémité doit être une ligne libre, et l'autre une colonne libre.",
    "path.matched_end": "{name} est une extrémité de votre chemin, mais {pair} est dans W : ce "
    "sommet n'est pas libre.",
    "path.outside": "{edge} est hors de W, comme l'arête voisine dans votre chemin.",
    "path.single": "Une arête relie deux sommets libres : c'est déjà un chemin augmentant.",
    "path.maximal": "Aucune arête ne peut être simplement ajoutée : W est maximal. Mais il peut "
    "encore grandir si des lignes bougent.",
    "flip.title": "inverser le chemin",
    "flip.ask": "Inversez le chemin surligné. Choisissez toutes les paires que W contient ensuite.",
    "flip.hint": "Le long du chemin, les arêtes de W en sortent et les autres y entrent. Les "
    "autres paires restent.",
    "flip.hint_more": "W gagne une paire : il en aura {size}.",
    "flip.is": "W contient {pairs}.",
    "flip.leaves": "{edge} est dans W et sur le chemin : elle sort.",
    "flip.enters": "{edge} est sur le chemin et hors de W : elle entre.",
    "flip.stays": "{edge} est dans W et hors du chemin : elle reste.",
    "hall.title": "l'ensemble de Hall",
    "hall.ask": "W laisse {left} {left:ligne libre|lignes libres}. Montrez que c'est inévitable : "
    "choisissez un ensemble de lignes dont le nombre dépasse de {left} celui de leurs voisins.",
    "hall.hint": "Partez des lignes libres. Quelles colonnes peuvent-elles prendre, et quelles "
    "lignes les occupent ?",
    "hall.hint_more": "Ajoutez ces lignes, et continuez jusqu'à ne plus rien trouver.",
    "hall.is": "L'ensemble de Hall contient {rows}.",
    "hall.tie": "Il manque autant de voisins à vos lignes : les deux réponses sont justes. Le "
    "quiz continue avec le plus petit de ces ensembles :",
    "hall.free": "{x:Row} est libre, et doit donc en être : une ligne couplée apporte toujours "
    "son propre voisin.",
    "hall.spare": "{x:Row} peut prendre {y:column}, qui est libre. Cela ajoute un voisin, et "
    "aucune ligne.",
    "hall.holder": "{x:Row} peut prendre {y:column} : ce voisin compte. Mais son partenaire, "
    "{holder:row}, n'est pas dans votre ensemble.",
    "neighbours.title": "ses voisins",
    "neighbours.ask": "L'ensemble de Hall contient {rows}. Choisissez tous ses voisins.",
    "neighbours.hint": "Un voisin est une colonne qu'au moins une de ces lignes peut prendre.",
    "neighbours.hint_more": "Comptez aussi les arêtes de W.",
    "neighbours.is": "Il n'atteint que {columns} : seulement {count} pour {size} lignes.",
    "neighbours.missing": "{x:Row} peut prendre {y:column}, qui est donc aussi un voisin.",
    "neighbours.other": "Aucune ligne de l'ensemble ne peut prendre {y:column}.",
    "konig.title": "la couverture de König",
    "konig.ask": "Prouvez qu'aucun couplage n'a plus de {size} {size:paire|paires} : choisissez "
    "une couverture de {size} {size:sommet|sommets}, que chaque arête touche.",
    "konig.hint": "Prenez une seule extrémité de chaque paire de W, et aucun sommet libre.",
    "konig.hint_more": "Si une arête a une extrémité libre, l'autre doit être dans la couverture.",
    "konig.from_hall": "Prenez les voisins de l'ensemble de Hall, et les lignes qui n'en font pas "
    "partie.",
    "konig.all_rows": "Toutes les lignes sont couplées, et chaque arête touche une ligne.",
    "konig.is": "La couverture contient {names}.",
    "konig.tie": "Votre couverture est minimum aussi : les deux réponses sont justes. Le quiz "
    "continue avec celle-ci :",
    "konig.both": "Vous avez les deux extrémités de {pair}. Chaque paire de W demande un sommet : "
    "il n'y en a pas de trop.",
    "konig.uncovered": "L'arête {edge} ne touche aucun de vos sommets.",
    "konig.too_many": "C'est une couverture, mais la preuve en demande une de seulement {size} "
    "{size:sommet|sommets}.",
}

PHRASES = under("quiz", _SCORE) | under("quiz.pairs", _QUESTIONS)
