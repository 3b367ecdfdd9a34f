"""The Hungarian, Ford–Fulkerson and Balinski–Gomory methods.

A phrase "METHOD.KEY" replaces the shared "classical.KEY".
"""

from ..prefixes import under

_SHARED = {
    "section.opening": "Préparation",
    "section.round": "Tour {number}",
    "section.end": "Conclusion",
    "action.pad": "on complète le tableau",
    "action.match_zeros": "on couple des zéros",
    "action.label": "le marquage avance",
    "action.stuck": "le marquage est bloqué",
    "action.adjust": "les potentiels changent",
    "action.chain": "une chaîne de zéros",
    "action.invert": "l'inversion",
    "action.complete": "une affectation complète de zéros",
    "cell": "({x}, {y})",
    "amount.row": "{amount} pour {line:row}",
    "amount.column": "{amount} pour {line:column}",
    "will_pad": "Il lui faut un tableau carré et plein : celui-ci sera d'abord complété.",
    "pad.rows": "Pour rendre le tableau carré, on ajoute {count} {count:ligne fictive|lignes "
    "fictives} de zéros. Une colonne couplée à une ligne fictive reste en réalité libre.",
    "pad.columns": "Pour rendre le tableau carré, on ajoute {count} {count:colonne "
    "fictive|colonnes fictives} de zéros. Une ligne qui en reçoit une reste en réalité sans "
    "affectation.",
    "pad.forbidden": "Pour remplir le tableau, on écrit {value} dans {count:la|chaque} case "
    "interdite : une valeur si mauvaise que l'optimum l'emploie le moins possible.",
    "pad.cost": "La méthode stocke donc {stored} {stored:valeur|valeurs}, alors que l'énoncé en "
    "donne {given}.",
    "pad.brief": "Toute ligne ou colonne fictive est faite de zéros, et toute case interdite "
    "reçoit une valeur dissuasive.",
    "point.pad": "Il faut à la méthode un tableau carré et plein : elle complète celui-ci.",
    "point.reduce_rows": "Chaque ligne a maintenant un 0 à son meilleur choix, et la meilleure "
    "affectation reste la meilleure.",
    "point.reduce_columns": "Chaque colonne a aussi un 0 : le but est une affectation complète "
    "faite de zéros.",
    "point.match_zeros": "Un premier passage sur les zéros forme {size} {size:paire|paires}, sans "
    "recherche.",
    "point.label": "Les marques se propagent par les zéros, où une ligne se déplace à coût réduit "
    "nul.",
    "point.stuck": "Aucun 0 ne va d'une ligne marquée à une colonne non marquée : les potentiels "
    "doivent changer.",
    "point.adjust": "Les potentiels varient de δ, ce qui crée un 0 sans en détruire un seul qui "
    "serve.",
    "point.chain": "Une chaîne de zéros (un chemin augmentant) atteint une colonne libre : W peut "
    "grandir.",
    "point.complete": "W est complet et fait de zéros, et rien n'est négatif : il est optimal.",
    "point.invert": "Inverser la chaîne ajoute une paire, et W reste fait de zéros.",
    "reduce_rows.amounts": "Soit {amounts}.",
    "reduce_columns.amounts": "Soit {amounts}.",
    "match.lead": "Seuls des zéros entrent dans W : chaque ligne prend à son tour son premier 0 "
    "dans une colonne libre.",
    "match.left": "Cela fait {size} {size:paire|paires}. {rows:Row} n'en {rows:trouve|trouvent} "
    "pas.",
    "match.all": "Toutes en trouvent un : il n'y a plus rien à chercher.",
    "label.link": "{y:column} depuis {x:row}",
    "label.lead": "Les zéros des lignes marquées mènent plus loin : on marque {links}.",
    "label.brief": "Les zéros des lignes marquées mènent à {columns:column}.",
    "label.mates": "En remontant W, on marque {rows:row}, qui {rows:devrait|devraient} céder la "
    "place.",
    "adjust": "p {rises} de δ = {delta} sur les lignes marquées, et q {falls} de {delta} sur "
    "les colonnes marquées.",
    "adjust.why": "Les coûts réduits baissent de {delta} sur ces lignes et montent d'autant sur "
    "ces colonnes. Aux croisements rien ne change : W et le marquage gardent leurs zéros.",
    "adjust.zeros": "{count:Nouveau zéro|Nouveaux zéros} : {cells}.",
    "chain.single": "La ligne libre {x} a un 0 dans la colonne libre {y} : c'est une chaîne d'une "
    "seule arête.",
    "chain.long": "Une chaîne de zéros, tour à tour hors de W et dans W, va de la ligne libre {x} "
    "à la colonne libre {y}.",
    "chain.effect": "L'inverser portera |W| de {size} à {new_size}, sur des zéros seulement.",
    "invert.lead": "Les arêtes de la chaîne qui étaient dans W en sortent ; les autres y entrent.",
    "invert.sum": "En valeurs d'origine, sa longueur est {sum} = {length}.",
    "invert.single": "L'unique arête de la chaîne entre dans W.",
    "invert.length": "En valeurs d'origine, sa longueur est {length}.",
    "complete.why": "Chaque paire de W a un coût réduit nul (écarts complémentaires) ; V(W), lui, "
    "compte les valeurs d'origine.",
    "complete.next": "Les potentiels que la méthode a construits vont prouver le résultat.",
    "complete.sum": "En valeurs d'origine, V(W) = {sum} = {value}.",
    "complete.total": "En valeurs d'origine, V(W) = {value}.",
    "complete.drop": "On retire {cells}, {count:paire fictive|paires fictives}.",
    "detail.change": "({x}, {y}) : {sum} = {reduced}.",
    "detail.read": "({x}, {y}) : coût réduit {reduced}, valeur d'origine {value}.",
    "detail.link": "({x}, {y}) vaut 0 et la ligne {x} est marquée : on marque {y:column}.",
    "code.pad": "compléter le tableau : carré et plein",
    "code.match": "chaque ligne prend son premier 0 en colonne libre",
    "code.label": "des lignes marquées : marquer par les 0, puis par W",
    "code.adjust": "lignes et colonnes marquées : p {plus} δ ;  q {minus} δ",
    "code.complete": "lire les valeurs d'origine ;  ôter les paires fictives",
    "tile.lines": "traits",
    "tile.negatives": "cases négatives",
}

_HUNGARIAN = {
    "action.reduce_rows": "réduction des lignes",
    "action.reduce_columns": "réduction des colonnes",
    "action.no_chain": "une recherche infructueuse",
    "action.cover": "on couvre les zéros",
    "action.adjust": "on ajuste le tableau",
    "heading.from": "par",
    "action.subtract": "retrancher du maximum, réduire les lignes",
    "pad.forbidden": "Pour remplir le tableau, on écrit {value} dans {count:la|chaque} case "
    "interdite. M dépasse de loin tout autre nombre : l'optimum l'emploie le moins possible.",
    "pad.brief.big_m": "Une case interdite reçoit {value}, où M dépasse de loin tout autre "
    "nombre, et toute ligne ou colonne fictive est faite de zéros.",
    "point.subtract": "Pour maximiser, on retranche chaque valeur de la plus grande, {largest}, "
    "et on minimise les résultats.",
    "subtract.rows": "Puis, de chaque ligne de résultats{in_corners: (dans le coin des cases)}, "
    "on retranche le plus petit.",
    "subtract.why": "Plus une affectation rapporte, plus son total est faible dans le nouveau "
    "tableau : la meilleure reste la meilleure.",
    "amount.least": "{amount} pour {line:row}",
    "detail.subtract": "({x}, {y}) : {first}, puis {second} = {reduced}.",
    "no_chain.rule": "Une ligne marquée marque chaque nouvelle colonne où elle a un 0, et cette "
    "colonne marque sa ligne dans W.",
    "no_chain.link": "{x:row} marque {y:column}, qui marque {mate:row}",
    "no_chain.links": "À partir {count:de la ligne libre|des lignes libres}, {links}.",
    "chain.back": "On la remonte : la colonne libre {y} est marquée par {x:row}{links}, qui est "
    "libre.",
    "chain.back.link": ", qui tient {y:column}, marquée par {x:row}",
    "cover.big_m": "La plus petite valeur non couverte, δ = {delta} en {cells}, contient M : "
    "aucune affectation complète n'évite toutes les cases interdites.",
    "reduce_rows.min": "De chaque ligne, on retranche sa plus petite valeur.",
    "reduce_rows.why": "Chaque ligne sert exactement une fois : toutes les affectations varient "
    "d'autant.{if_graph: Le graphe ne montre plus que les zéros.}",
    "reduce_columns": "De chaque colonne, on retranche sa plus petite valeur.",
    "reduce_columns.why": "Chaque colonne sert aussi exactement une fois, et aucune case n'est "
    "négative.",
    "no_chain.lead": "Pour chercher une chaîne de zéros, on marque (coche) {rows:la ligne "
    "libre|les lignes libres} {rows}.",
    "no_chain.spread": "Puis, tant que possible, on marque chaque colonne ({columns:column}) qui "
    "a un 0 dans une ligne marquée, et la ligne qui la tient ({rows:row}).",
    "no_chain.outcome": "Aucune colonne libre n'est atteinte.",
    "no_chain.brief": "Les marques se propagent par les zéros depuis les lignes libres, sans "
    "atteindre de colonne libre.",
    "cover.lines": "{size:Le trait est|Les traits sont} sur {lines}.",
    "cover.count": "On ne peut en tracer moins, car chaque paire de W exige le sien ; or une "
    "affectation complète a {side} paires.",
    "cover.least": "Un nouveau 0 doit venir des cases non couvertes, dont la plus petite vaut δ = "
    "{delta}, en {cells}.",
    "adjust": "On retranche δ = {delta} des cases non couvertes, et on l'ajoute aux cases "
    "couvertes deux fois.",
    "adjust.why": "Cela revient à modifier des lignes et des colonnes entières{if_drawn:, des "
    "quantités notées à côté} : la meilleure affectation reste la meilleure.",
    "adjust.outcome": "La prochaine recherche garde W, mais repart sans trait ni marque.",
    "code.reduce": "réduire chaque ligne, puis chaque colonne",
    "code.while": "tant qu'une ligne est libre :",
    "code.search": "marquer à neuf depuis les lignes libres, par les 0",
    "code.invert": "si une colonne libre est atteinte : inverser la chaîne",
    "code.cover": "sinon : couvrir les zéros par le moins de traits",
    "code.least": "δ = la plus petite valeur non couverte",
    "code.subtract": "retrancher δ des cases non couvertes",
    "code.add": "ajouter δ aux cases couvertes deux fois",
    "point.no_chain": "Ces zéros ne permettent que {size} paires : le tableau doit changer.",
    "point.cover.chosen": "{size:Votre trait couvre|Vos traits couvrent} tous les zéros.",
    "point.cover": "{size} {size:trait couvre|traits couvrent} tous les zéros, en passant par les "
    "lignes non marquées et les colonnes marquées.",
    "point.adjust": "La plus petite valeur non couverte devient un nouveau 0, et tous ceux de W "
    "sont gardés.",
}

_FORD_FULKERSON = {
    "section.round": "Recherche {number}",
    "action.reduce_rows": "les potentiels des lignes",
    "action.reduce_columns": "les potentiels des colonnes",
    "action.label_rows": "on marque les lignes libres",
    "reduce_rows.min": "Le potentiel p de chaque ligne est sa plus petite valeur.",
    "reduce_rows.max": "Le potentiel p de chaque ligne est sa plus grande valeur.",
    "reduce_rows.brief": "Le potentiel p d'une ligne est sa {best} valeur, et une case montre "
    "{gap}.",
    "reduce_rows.why": "Désormais une case compte pour son coût réduit, {gap}.{if_graph: Le "
    "graphe ne montre que les zéros.}",
    "reduce_columns": "Le potentiel q de chaque colonne part de 0 et {rises} de son plus petit "
    "coût réduit.",
    "reduce_columns.why": "Aucun coût réduit n'est négatif : aucune affectation complète ne vaut "
    "{less} que la somme des potentiels, {bound}. Une affectation faite de zéros atteindrait "
    "cette borne.",
    "label_rows": "On marque {rows:la ligne libre|les lignes libres} {rows}.",
    "label_rows.why": "Un sommet est marqué quand une chaîne de zéros y mène. On continue jusqu'à "
    "marquer une colonne libre, en changeant les potentiels en chemin s'il le faut.",
    "label.through": "La colonne {y} est libre : c'est la percée.",
    "stuck.least": "À leurs croisements{if_table: (teintés)}, le minimum est δ = {delta}, en "
    "{cells}.",
    "stuck.why": "Les potentiels peuvent donc varier de δ, pas plus, sans rendre une case "
    "négative.",
    "adjust.outcome": "La borne passe de {old} à {bound}. On garde les marques : la recherche "
    "reprend où elle en était.",
    "code.reduce": "potentiels p et q ;  coût réduit = {gap}",
    "code.while": "tant qu'il reste des lignes libres : les marquer",
    "code.until": "jusqu'à marquer une colonne libre :",
    "code.stuck": "si bloqué : δ = min (lignes marquées × autres colonnes)",
    "code.keep": "garder les marques, et continuer",
    "code.invert": "inverser la chaîne ;  effacer les marques",
    "point.label_rows": "W n'est pas complet : une recherche part de toutes les lignes libres.",
}

_BALINSKI_GOMORY = {
    "section.column": "Colonne {y}",
    "action.assign": "une première affectation",
    "action.price": "les potentiels initiaux",
    "action.pick": "la case la plus négative",
    "action.pick_again": "une nouvelle cible",
    "action.chain": "un cycle améliorant",
    "action.reprice": "un nouveau potentiel",
    "action.complete": "plus aucune case négative",
    "assign": "Toute affectation complète convient ; prenons la diagonale : V(W) = {value}.",
    "assign.why": "Désormais W est toujours complet, et sa valeur ne se dégrade jamais.",
    "price": "Chaque p vaut 0, et chaque q la valeur de la paire de sa colonne. Désormais une "
    "case compte pour son coût réduit, {gap}.{if_graph: Le graphe montre les zéros.}",
    "price.brief": "Avec p = 0, et q la valeur de la paire de la colonne, une case montre {gap}.",
    "price.some": "{count} {count:case est négative|cases sont négatives} : un meilleur W "
    "pourrait s'en servir. Sans case négative, les potentiels prouveraient que W est optimal.",
    "price.none": "Aucune case n'est négative : la diagonale était le bon choix.",
    "pick": "La cible est ({x}, {y}), à {reduced} : la case la plus négative de la première "
    "colonne qui en a une.",
    "pick.why": "Si {x:row} prenait {y:column}, {holder:row} devrait se déplacer, et ainsi de "
    "suite, jusqu'à ce qu'une ligne prenne {own:column} à la place de {x:row}.",
    "pick.labels": "On marque {y:column} et sa ligne {holder}. Des zéros mènent-ils de là à "
    "{x:row} ?",
    "pick_again": "La cible est maintenant ({x}, {y}), à {reduced}, et sa ligne est déjà marquée "
    ": on tient un cycle.",
    "point.assign": "W est complet dès le départ, même s'il n'est peut-être pas le meilleur.",
    "point.adjust": "Les potentiels varient de δ, ce qui relève la cible sans rendre négative une "
    "autre case.",
    "point.price": "Les potentiels ramènent à 0 chaque paire de W : une case négative montre où W "
    "pourrait s'améliorer.",
    "point.pick": "Une case négative pourrait améliorer W, si d'autres lignes lui font place par "
    "des zéros.",
    "point.pick_again": "Après le changement des potentiels, une autre case est la pire de la "
    "colonne.",
    "point.chain": "Les zéros ferment un cycle par la cible : un échange améliore W.",
    "point.invert": "Inverser le cycle garde W complet, et amène sa valeur à {value}.",
    "point.reprice": "Un potentiel change : W est de nouveau fait de zéros, et cette colonne est "
    "réglée.",
    "label.closed": "{x:Row} est la ligne de la cible : le cycle se referme.",
    "stuck.least": "À leurs croisements{if_table: (teintés)}, le minimum positif est δ = {delta}, "
    "en {cells}. Les potentiels peuvent varier d'autant sans créer de case négative.",
    "stuck.capped": "La cible vaut {reduced}, et aucun de ces croisements{if_table: (teintés)} "
    "n'est entre 0 et {gain} : δ = {delta}. Cela l'amène à 0 sans créer de case négative.",
    "adjust.outcome": "La cible passe de {old} à {reduced}.",
    "adjust.clean": "La cible vaut 0 et {y:column} n'a plus de case négative : nul besoin de "
    "cycle.",
    "adjust.zeros": "{count:Nouveau zéro|Nouveaux zéros} dans les lignes marquées : {cells}.",
    "cycle": "La cible ({x}, {y}) et les zéros du marquage forment un cycle, tour à tour hors de "
    "W et dans W, de {x:row} à {x:row}.",
    "cycle.effect": "Sa longueur réduite est {reduced} : l'inverser améliore V(W) de {gain}.",
    "invert.lead": "Les arêtes du cycle qui étaient dans W en sortent ; les autres y entrent.",
    "reprice": "La nouvelle paire ({x}, {y}) doit valoir 0 : q({y}) {falls} de {gain}, ce qui "
    "ajoute {gain} à toute la colonne.",
    "reprice.why": "C'était sa case la plus négative : la colonne {y} est réglée pour de bon.",
    "reprice.left": "Le tableau a encore {count} {count:case négative|cases négatives}.",
    "reprice.none": "Le tableau n'a plus de case négative.",
    "code.assign": "W = la diagonale ;  p et q tels que {gap} = 0 sur W",
    "code.each": "pour chaque colonne y ayant une case négative :",
    "code.pick": "cible = la plus négative, (x, y) ;  marquer y, sa ligne",
    "code.until": "jusqu'à marquer x, ou y sans case < 0 :",
    "code.stuck": "si bloqué : δ = plus petite case > 0 en jeu, ou |cible|",
    "code.invert": "si x est marqué : inverser le cycle,",
    "code.reprice": "et changer q(y) pour ramener (x, y) à 0",
}

PHRASES = {
    "method.hungarian": "Méthode hongroise",
    "method.ford-fulkerson": "Ford–Fulkerson",
    "method.balinski-gomory": "Balinski–Gomory",
    "plan.hungarian": "La méthode hongroise (Kuhn–Munkres) modifie des lignes et des colonnes "
    "entières, sans changer l'optimum, jusqu'à trouver une affectation complète faite de zéros.",
    "plan.ford-fulkerson": "Lignes et colonnes ont des potentiels (variables duales), et W "
    "grandit sur les cases qui en valent juste la somme. Si la recherche bloque, ils changent et "
    "elle continue.",
    "plan.balinski-gomory": "Cette méthode primale part d'une affectation complète et l'améliore "
    "par des cycles d'échanges, jusqu'à ce que des potentiels (variables duales) la prouvent "
    "optimale.",
    "min.gap": "valeur − p − q",
    "max.gap": "p + q − valeur",
    "min.rises": "augmente",
    "max.rises": "diminue",
    "min.falls": "diminue",
    "max.falls": "augmente",
    "min.plus": "+",
    "max.plus": "−",
    "min.minus": "−",
    "max.minus": "+",
    "legend.zero": "un 0",
    "legend.corner": "maximum − valeur",
    "legend.shaded": "où l'on cherche δ",
    "legend.cycle": "le cycle",
    "legend.covered": "trait",
    "legend.tick": "marqué",
    "legend.target": "la cible",
    "legend.labels": "donne une marque",
    "legend.labelled_earlier": "a donné une marque",
    "legend.least": "la case de δ",
    **under("classical", _SHARED),
    **under("hungarian", _HUNGARIAN),
    **under("ford-fulkerson", _FORD_FULKERSON),
    **under("balinski-gomory", _BALINSKI_GOMORY),
}
