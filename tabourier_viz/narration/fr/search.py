"""Tabourier's algorithm, its ladder and its variants."""

PHRASES = {
    "method.tabourier": "Algorithme de Tabourier",
    "method.algorithm-1": "Algorithme 1",
    "method.algorithm-2": "Algorithme 2",
    "method.algorithm-3": "Algorithme 3",
    "method.algorithm-4": "Algorithme 4",
    "method.parallel": "Recherche en parallèle",
    "method.hungarian-start": "Départ hongrois",
    "plan.tabourier": "La phase A, ou déblayage, couple les lignes faciles. La phase B insère "
    "ensuite chaque ligne restante, quitte à en déplacer d'autres.",
    "plan.algorithm-1": "Chaque recherche part de toutes les lignes libres et ajoute une paire par "
    "la {shortest} chaîne : W est toujours le meilleur couplage de sa taille.",
    "plan.algorithm-2": "Ce graphe est saturable : on peut servir les lignes dans n'importe quel "
    "ordre, par une recherche issue de chacune.",
    "plan.algorithm-3": "Ce graphe est saturable. Le déblayage (phase A) couple les lignes dont la "
    "meilleure chaîne n'a qu'une arête ; le finissage (phase B) traite les autres.",
    "plan.algorithm-4": "Voici G* : chaque ligne x a une colonne fictive f(x) de valeur C = {C}, "
    "si mauvaise qu'elle ne sert qu'en dernier recours. Le graphe devient saturable, et une ligne "
    "couplée à f(x) reste en réalité sans affectation.",
    "plan.parallel": "Le déblayage (phase A) couple les lignes faciles. Chaque recherche part "
    "ensuite de toutes les lignes en attente, et sert celle qui a la meilleure chaîne.",
    "plan.hungarian-start": "Le tableau est carré et plein : on peut d'abord réduire ses lignes et "
    "ses colonnes, ce qui laisse plus de choix au déblayage.",
    "back.algorithm-4": "Les paires fictives ont été retirées.",
    "back.hungarian-start": "Les valeurs sont de nouveau celles d'origine.",
    "section.phase_a": "Phase A (déblayage)",
    "section.phase_b": "Phase B · {search}",
    "section.search": "recherche depuis {x0}",
    "section.search_all": "recherche {number}, depuis {count} lignes",
    "action.reduce_rows": "réduction des lignes",
    "action.reduce_columns": "réduction des colonnes",
    "action.phase_a": "ligne {x}",
    "action.search_start": "la première croix",
    "action.edge": "itération {iteration}, une arête",
    "action.first_half": "itération {iteration}, 1re demi-itération",
    "action.second_half": "itération {iteration}, 2e demi-itération",
    "action.chain.saturating": "une chaîne saturante",
    "action.chain.truncated": "une chaîne tronquée",
    "action.chain.empty": "la chaîne vide",
    "action.chain.none": "aucune chaîne",
    "action.invert": "l'inversion",
    "reduce_rows": "De chaque ligne, on retranche sa {best} valeur.",
    "reduce_rows.why": "Chaque ligne sera couplée une fois et une seule : tous les couplages "
    "complets varient d'autant, et le meilleur reste le meilleur.",
    "reduce_rows.point": "On ramène à 0 le meilleur de chaque ligne, ce qui ne change pas le "
    "meilleur couplage.",
    "reduce_rows.none": "Le meilleur de chaque ligne vaut déjà 0 : rien ne change.",
    "reduce_columns": "De chaque colonne, on retranche sa {best} valeur.",
    "reduce_columns.why": "C'est permis, car chaque colonne sera couplée aussi. Toute ligne et "
    "toute colonne a maintenant un 0. Les marques et V(W) suivent ces valeurs réduites.",
    "reduce_columns.point": "Chaque colonne reçoit aussi un 0 : le déblayage aura plus de choix.",
    "reduce_columns.none": "Chaque colonne a déjà un 0 : rien ne change.",
    "reduce.amount": "{amount} pour {line}",
    "reduce.amounts": "Soit {amounts}.",
    "phase_a.no_edge": "{x} n'a aucune case admissible : le déblayage n'a rien à lui donner.",
    "phase_a.best": "La {best} valeur de la ligne {x} est {value}, en {columns}.",
    "phase_a.free": "La colonne {y} est libre, donc ({x}, {y}) entre dans W.",
    "phase_a.first_free": "{y} est la première de ces colonnes à être libre : ({x}, {y}) entre "
    "dans W.",
    "phase_a.held": "{columns:Cette colonne est déjà saturée (couplée)|Ces colonnes sont déjà "
    "saturées (couplées)}, par {holders}. Le déblayage ne prend que la {best} valeur de toute la "
    "ligne.",
    "phase_a.temptation": "La colonne {y} est libre, à {value}, mais s'en contenter serait "
    "risqué : déplacer une autre ligne peut valoir mieux.",
    "phase_a.takes": "{x} prend {y} : aucune colonne ne lui convient mieux, et personne n'a à "
    "bouger.",
    "phase_a.waits": "{x} doit attendre la phase B, car {columns:sa meilleure colonne est "
    "prise|ses meilleures colonnes sont prises}.",
    "search.one": "{x0} n'a pas de colonne et devient x₀ : comment l'insérer au mieux ?",
    "search.many": "La recherche part de {count} lignes libres à la fois : laquelle insérer "
    "maintenant ?",
    "search.marks": "La marque M d'un sommet (sa distance provisoire) est la longueur de la "
    "{shortest} chaîne alternée trouvée jusqu'à lui. Une arête hors de W ajoute sa valeur ; une "
    "arête de W la retranche.",
    "search.begin": "Sa marque est M({x0}) = 0, et sa croix veut dire : à explorer. Les autres "
    "marques valent {infinity}, comme L, la meilleure longueur vers une colonne libre.",
    "search.all": "Chaque ligne de départ reçoit la marque 0 et une croix. Les autres marques "
    "valent {infinity}, comme L, la meilleure longueur vers une colonne libre.",
    "compare.kept": "{y} : {sum} = {total} {ge} {old}, donc {x} ne change rien.",
    "compare.crossed": "{y} : {sum} = {total} {lt} {old}, nouvelle marque, origine {x}. Saturé : "
    "une croix.",
    "compare.best": "{y} : {sum} = {total} {lt} {old}, nouvelle marque, origine {x}. Libre : "
    "L = {total}, J = {y}.",
    "compare.marked": "{y} : {sum} = {total} {lt} {old}, nouvelle marque, origine {x}. Libre, mais "
    "L reste {L}.",
    "compare.brief": "{y} par {x} : {sum} = {total} {lt} {old}.",
    "edge.offer": "Par {x}, la chaîne vers {y} a pour longueur M({x}) + v({x}, {y}) = {mark} + "
    "{value} = {total}.",
    "edge.better": "{total} {lt} {old}, donc M({y}) devient {total}, avec pour origine {x}.",
    "edge.kept": "{total} {ge} {old}, la marque que {y} porte déjà : rien ne change.",
    "edge.crossed": "Le sommet {y} est saturé et reçoit une croix : la chaîne peut continuer par "
    "la ligne qui le sature.",
    "edge.best": "Le sommet {y} est libre, et {total} {lt} L = {L}. Donc L = {total} et J = {y}.",
    "edge.marked": "Le sommet {y} est libre, mais {total} {ge} L = {L}. L et J ne changent pas.",
    "edge.point.better": "Passer par {x} est le meilleur moyen trouvé d'atteindre {y} : M({y}) "
    "s'améliore.",
    "edge.point.kept": "Passer par {x} n'est pas un meilleur moyen d'atteindre {y} : M({y}) ne "
    "change pas.",
    "first.lead": "On explore {rows} : M(x) + v(x, y) bat-il M(y) ? Si oui, x devient l'origine "
    "(le prédécesseur) de y.",
    "first.no_edge": "{rows} {rows:n'a|n'ont} aucune arête hors de W : rien à comparer.",
    "first.rest": "{count:Une autre comparaison n'améliore|Les autres comparaisons n'améliorent} "
    "rien.",
    "first.over": "Aucun y ne porte de croix : la recherche est finie.",
    "first.tally": "Explorer {rows} {rows:ligne|lignes} demande {count} "
    "{count:comparaison|comparaisons} et améliore {improved} {improved:marque|marques}.",
    "first.tally_none": "Explorer {rows} {rows:ligne|lignes} demande {count} "
    "{count:comparaison|comparaisons}. Aucun M(x) + v(x, y) ne bat M(y) : rien ne change.",
    "first.such_as": "Par exemple, {sums}",
    "first.all_of_them": "{sums}",
    "first.crosses": "{columns}, {columns:saturé, reçoit|saturés, reçoivent} une croix.",
    "first.new_L": "{J} est libre et {L} {lt} {old}, donc L = {L} et J = {J}.",
    "first.point.first_L": "La colonne libre {J} est atteinte, à la longueur {L}, mais une chaîne "
    "{shorter} peut encore se trouver.",
    "first.point.last_L": "La colonne libre {J} est atteinte, à la longueur {L}, et il ne reste "
    "rien à explorer.",
    "first.point.better_L": "Une chaîne {shorter} atteint la colonne libre {J} : L passe de {old} "
    "à {L}.",
    "first.point.corrected": "Une chaîne {shorter} atteint maintenant {columns} : {columns:sa "
    "marque est corrigée|leurs marques sont corrigées}.",
    "first.point.reached": "La recherche atteint {columns}, déjà {columns:prise|prises} : il "
    "faudrait déplacer une autre ligne.",
    "first.point.no_better": "La recherche atteint {columns}, mais rien ne bat encore L = {L}.",
    "first.point.none": "Aucune marque ne s'améliore : plus de croix, la recherche est finie.",
    "second.lead": "Chaque y à croix renvoie sa marque à sa ligne, moins la valeur que celle-ci "
    "abandonne.",
    "second.line": "M({x}) = M({y}) − v({x}, {y}) = {mark} − {value} = {total}, au lieu de {old}.",
    "second.brief": "{x} par {y} : {mark} − {value} = {total}.",
    "second.tally": "{count} {count:ligne reçoit|lignes reçoivent} une nouvelle marque et une "
    "croix.",
    "second.point": "{rows} {rows:devrait céder sa colonne|devraient céder leur colonne} : la "
    "recherche continue de là.",
    "chain.saturating": "Les origines ramènent à {x0} depuis la colonne libre J = {J} : c'est une "
    "chaîne alternée saturante (CAS).",
    "chain.saturating.point": "Le meilleur moyen d'insérer {x0} est cette chaîne saturante (ou "
    "augmentante), de longueur {length}.",
    "chain.dummy": "Sans sa dernière arête, vers J = {J}, c'est une chaîne tronquée de G.",
    "chain.dummy.point": "La meilleure chaîne issue de {x0} finit sur une colonne fictive : {x} "
    "restera en fait sans affectation.",
    "chain.sum": "Sa longueur est {sum}.",
    "chain.effect": "L'inverser fera passer |W| de {size} à {new_size} et V(W) de {value} à "
    "{new_value}.",
    "chain.no_free": "Plus aucune croix, et L vaut toujours {infinity}.",
    "chain.truncated": "La {best} marque d'une ligne est M({x}) = {length}. Une chaîne alternée "
    "qui finit sur une ligne est dite tronquée (CAT).",
    "chain.truncated.point": "Cette recherche n'atteint aucune colonne libre, mais W gagne à "
    "contenir {x0} plutôt que {x}.",
    "chain.trade": "L'inverser remplace {x} par {x0}, et fera passer V(W) de {value} à "
    "{new_value}.",
    "chain.takes": "{x} prend {y}",
    "chain.empty": "Aucune ligne n'a de marque {below} 0 : la meilleure chaîne est la chaîne "
    "vide, de longueur 0.",
    "chain.empty.point": "Cette recherche n'atteint aucune colonne libre et aucun échange ne "
    "rapporterait : W reste tel quel.",
    "chain.none": "Plus aucune croix, et L vaut toujours {infinity} : aucune ligne libre "
    "n'atteint de colonne libre.",
    "chain.none.point": "Aucun couplage n'a plus de {size} {size:paire|paires} : on s'arrête.",
    "chain.moves": "{x} passe à {y}",
    "chain.walked": "{moves} : {sum}.",
    "invert.empty": "Inverser la chaîne vide ne change rien.",
    "invert.empty.point": "{rows} {rows:reste|restent} sans affectation, et on n'y reviendra pas.",
    "invert.lead": "Le long de la chaîne, les arêtes de W en sortent et les autres y entrent.",
    "invert.takes": "{x} prend {y}",
    "invert.truncated.point": "Inverser la chaîne insère {x0} et évince {x} pour de bon, ce qui "
    "améliore la valeur.",
    "invert.moves": "{x} passe de {old} à {y}",
    "invert.all_moves": "{moves}.",
    "invert.result": "Désormais |W| = {size} et V(W) = {sum} = {value}.",
    "invert.saturating.point": "Inverser la chaîne (augmenter le couplage) insère {x0}, sans "
    "qu'aucune ligne ne quitte W.",
    "code.star": "donner à chaque x une colonne fictive f(x), de valeur C",
    "code.reduce": "réduire chaque ligne, puis chaque colonne",
    "code.clear": "A : chaque x prend son meilleur y, s'il est libre",
    "code.each_left": "B : pour chaque x₀ laissé par la phase A :",
    "code.while_left": "B : tant que des lignes laissées par A attendent :",
    "code.each_row": "pour chaque ligne x₀ :",
    "code.repeat": "tant qu'une ligne est libre :",
    "code.reprice": "où p + q {gt} v : q = v − p ;  répéter",
    "code.begin": "M(x₀) = 0 ;  croix sur x₀ ;  L = {infinity}",
    "code.begin_all": "M(x) = 0 et croix sur chaque x de départ ;  L = {infinity}",
    "code.crossed_x": "pour tout x à croix, tout (x, y) hors de W :",
    "code.compare": "si M(x) + v(x, y) {lt} M(y) : marque, origine x ;",
    "code.cross_y": "y saturé : croix ;  y libre : essayer pour L, J",
    "code.crossed_y": "pour tout y portant une croix, saturé par x :",
    "code.go_back": "M(x) = M(y) − v(x, y) ;  croix sur x ;  puis itérer",
    "code.trace": "aucune croix : remonter les origines depuis J",
    "code.truncate": "ou, sans J, depuis le x de {best} marque",
    "code.stop": "ou, sans J, s'arrêter",
    "code.invert": "inverser la chaîne",
    "code.prices": "preuve : q = 0 ;  puis sur W, p = v − q ;",
}
