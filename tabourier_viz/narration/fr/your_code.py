"""A function that the user wrote: its answers as steps, its failures, and the report of a check."""

from ..prefixes import under

_STEPS = {
    "title.better": "il existe une meilleure réponse",
    "title.answer": "sa réponse",
    "title.numbered": "réponse {number}",
    "title.invalid": "une réponse qui enfreint une règle",
    "title.failed.invalid": "arrêt sur une réponse invalide",
    "title.failed.unreadable": "une réponse mal formée",
    "title.failed.raised": "une exception",
    "title.failed.time": "temps écoulé",
    "title.failed.memory": "trop de mémoire",
    "title.failed.endless": "trop de réponses",
    "title.failed.changed": "elle modifie ses données",
    "same": "Cette réponse est la même que la précédente.",
    "printed": "Elle a affiché : {text}",
    "see_invalid": "L'étape précédente montre la réponse invalide.",
    "last_valid": "L'image montre sa dernière réponse valide.",
    "standing": "W compte {size} {size:paire|paires}, de valeur totale {value}.",
    "standing.pairs": "W compte {size} {size:paire|paires}.",
    "entered": "{entering} {entering:entre|entrent} dans W.",
    "left": "{leaving} {leaving:sort|sortent} de W.",
    "exchanged": "{entering} {entering:entre|entrent} dans W, et {leaving} en "
    "{leaving:sort|sortent}.",
    "better.size": "Cette réponse n'est pas optimale : elle a {size} {size:paire|paires}, et il "
    "existe un couplage plus grand.",
    "better.value": "Cette réponse n'est pas optimale : elle vaut {value}, et un seul échange "
    "donne {better}.",
    "better.add": "Ajoutez {entering}, dont la ligne et la colonne sont libres.",
    "better.exchange": "Prenez {entering}, de valeur {gained}, à la place de {leaving}, de valeur "
    "{lost}.",
    "better.flip": "Prenez {entering} à la place de {leaving}.",
    "better.backward": "Il emprunte {arcs:un arc inverse|des arcs inverses}, pour retirer du flot "
    "de {arcs}.",
    "flow": "Le flot vaut {amount}.",
    "flow.cost": "Le flot vaut {amount}, et coûte {cost}.",
    "sent": "Elle envoie {amount} le long de {route}.",
    "sent.cycle": "Elle envoie {amount} le long du circuit {route}.",
    "taken_back": "Cela retire du flot de {arcs}.",
    "arcs": "Le flot change sur {count} {count:arc|arcs}.",
    "arc": "{arc} de {old} à {new}",
}

_FAILURES = {
    "broken.row": "Cette réponse n'est pas un couplage : {x:row} sert plusieurs fois, dans "
    "{pairs}.",
    "broken.column": "Cette réponse n'est pas un couplage : {y:column} sert plusieurs fois, dans "
    "{pairs}.",
    "broken.forbidden": "Cette réponse n'est pas un couplage : la case ({x}, {y}) est interdite.",
    "broken.negative": "Cette réponse n'est pas un flot : {arc} porte {flow}, qui est négatif.",
    "broken.capacity": "Cette réponse n'est pas un flot : {arc} porte {flow}, plus que sa "
    "capacité de {capacity}.",
    "broken.conservation": "Cette réponse n'est pas un flot : il entre {entering} au sommet "
    "{node}, mais il en sort {leaving}.",
    "rule.matching": "Un couplage ne prend que des cases permises, et au plus une par ligne et "
    "par colonne.",
    "rule.capacity": "Chaque arc porte au moins 0, et au plus sa capacité.",
    "rule.conservation": "En chaque sommet, sauf la source et le puits, il doit sortir autant "
    "qu'il entre (conservation du flot).",
    "unreadable": "La réponse de la fonction est illisible : {answer}",
    "unreadable.form": "Donnez un indice de colonne par ligne, ou des paires d'indices (ligne, "
    "colonne), ou le (row_ind, col_ind) de scipy.",
    "unreadable.rows": "Sa longueur est {given}, et le tableau a {wanted} {wanted:ligne|lignes}. "
    "Donnez une colonne par ligne, avec None ou -1 pour une ligne laissée libre.",
    "unreadable.row": "Il n'y a pas de ligne {index} : les indices vont de 0 à {last}.",
    "unreadable.column": "Il n'y a pas de colonne {index} : les indices vont de 0 à {last}.",
    "unreadable.flow": "Donnez une liste d'un nombre fini par arc, dans l'ordre des arcs ; ou un "
    "dictionnaire par (origine, extrémité).",
    "unreadable.arcs": "Sa longueur est {given}, et le réseau a {wanted} {wanted:arc|arcs}. "
    "Donnez un nombre par arc, dans l'ordre des arcs.",
    "raised": "La fonction a levé {error}",
    "time": "La fonction tournait encore après {seconds} s : elle a été arrêtée.",
    "asleep": "Elle attend hors de Python, et ne se terminera qu'à la fin de cette attente.",
    "memory": "La fonction a pris plus de {megabytes} Mo de mémoire : elle a été arrêtée.",
    "endless": "La fonction a donné plus de {count} réponses : elle a été arrêtée.",
    "changed": "La fonction a modifié ses données : {parameter} vaut maintenant {now}",
    "changed.advice": "L'appelant en a encore besoin. Travaillez sur une copie, comme en fait "
    "copy.deepcopy.",
    "line": "Elle en était à la ligne {number}, dans {function} : {text}",
    "line.number": "Elle en était à la ligne {number}, dans {function}.",
}

_REPORT = {
    "passed": "{name} a réussi les {count} essais.",
    "passed.tried": "C'étaient {families}.",
    "passed.no_proof": "C'est un indice, et non une preuve : elle peut encore échouer sur "
    "d'autres données.",
    "failed.table": "{name} échoue sur ce tableau {rows} × {columns}.",
    "failed.network": "{name} échoue sur ce réseau de {nodes} sommets et {arcs} {arcs:arc|arcs}.",
    "answer": "Sa réponse : {answer}",
    "optimum": "Une réponse optimale : {answer}",
    "found": "Le premier échec est survenu à l'essai {number}, parmi {family}. Voici le plus "
    "petit cas d'échec trouvé à partir de là.",
    "before": "Auparavant, elle a réussi sur {families}.",
    "sides": "Dans le graphe, les lignes sont à gauche et les colonnes à droite.",
    "printed": "Les dernières lignes qu'elle a affichées :",
    "family.square": "des tableaux carrés",
    "family.greedy": "des tableaux qui punissent un choix glouton",
    "family.ties": "des tableaux riches en égalités",
    "family.cover": "des tableaux aux zéros difficiles à couvrir",
    "family.large": "des tableaux de grandes valeurs",
    "family.negative": "des tableaux à valeurs négatives",
    "family.wide": "des tableaux larges",
    "family.tall": "des tableaux hauts",
    "family.acyclic": "des réseaux sans circuit",
    "family.backward": "des réseaux où un chemin tentant doit être défait",
    "family.cyclic": "des réseaux avec circuits",
    "family.opposite": "des réseaux à arcs opposés",
    "family.unreachable": "des réseaux au puits inaccessible",
    "family.large_network": "des réseaux à grands nombres",
    "family.negative_costs": "des réseaux à coûts négatifs",
}

PHRASES = {
    "method.your-code": "Votre fonction",
    "plan.your-code": "Chaque étape montre une réponse de votre fonction. La dernière la vérifie.",
    "your-code.missed.path": "Cette réponse n'est pas optimale : un flot de {amount} n'est pas "
    "maximum.",
    "your-code.missed.cycle": "Cette réponse n'est pas optimale : un flot de {amount} peut coûter "
    "moins de {cost}.",
    "legend.answer": "dans la réponse, W",
    "legend.broken": "enfreint la règle",
    **under("yours", _STEPS | _FAILURES),
    **under("report", _REPORT),
}
