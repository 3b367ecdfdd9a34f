"""The quiz on the transportation simplex. A {line} has its noun, as in "ligne Leeds"."""

from ..prefixes import under

_SCORE = {
    "skill.first_plan": "Équilibrage et premier plan",
    "skill.basis": "Base et dégénérescence",
    "skill.u_and_v": "Potentiels u et v",
    "skill.entering": "Case entrante et {costs} réduits",
    "skill.loop": "Le cycle",
    "skill.pivot": "θ et le nouveau plan",
    "mistake.wrong_dummy": "ajouter la rangée fictive du mauvais côté",
    "mistake.crossed_cell": "utiliser une case rayée",
    "mistake.crossed_both": "rayer à la fois une ligne et une colonne",
    "mistake.dropped_zero": "oublier une case de base qui contient 0",
    "mistake.priced_empty_cell": "écrire u + v = c dans une case vide",
    "mistake.reversed_sign": "inverser le signe d'un {cost} réduit",
    "mistake.cheapest_enters": "faire entrer la case {cheapest_one}",
    "mistake.empty_corner": "faire tourner le cycle sur une case vide",
    "mistake.theta_from_plus": "prendre θ dans une case +θ",
    "remedy.wrong_dummy": "Une colonne fictive reçoit l'offre en trop. Une ligne fictive comble "
    "un manque.",
    "remedy.crossed_cell": "Seules les cases libres comptent, pour un choix comme pour une "
    "pénalité.",
    "remedy.crossed_both": "Si les deux sont épuisées, n'en rayez qu'une : une autre case "
    "prendra 0.",
    "remedy.dropped_zero": "Une base a toujours m + n − 1 cases, même si certaines contiennent 0.",
    "remedy.priced_empty_cell": "u et v se déduisent des seules cases de base.",
    "remedy.reversed_sign": "Ici, un {cost} réduit vaut c − u − v, et non u + v − c.",
    "remedy.cheapest_enters": "Le c − u − v le plus {improving} entre, quel que soit son c.",
    "remedy.empty_corner": "À part la case entrante, chaque coin est une case de base.",
    "remedy.theta_from_plus": "θ est le minimum des cases −θ, car elles seules peuvent se vider.",
}

_FIRST_PLAN = {
    "row": "ligne {name}",
    "column": "colonne {name}",
    "type_m": "Tapez M comme dans M − 3.",
    "words.amount": "quantité {amount}",
    "balance.title": "équilibrer",
    "balance.ask": "On cherche le plan {cheapest_one} pour livrer l'offre à la demande. "
    "Faut-il d'abord une rangée fictive ? Si oui, pour quelle quantité ?",
    "balance.hint": "Additionnez les offres, puis les demandes. Une rangée fictive égalise les "
    "deux totaux.",
    "balance.hint_more": "Les offres totalisent {supply}, et les demandes {demand}.",
    "balance.option.none": "Aucune",
    "balance.option.row": "Une ligne fictive",
    "balance.option.column": "Une colonne fictive",
    "balance.amount": "quantité",
    "balance.is.none": "Aucune : les deux totaux valent {supply}.",
    "balance.is.row": "Une ligne fictive fournit {demand} − {supply} = {gap}.",
    "balance.is.column": "Une colonne fictive reçoit {supply} − {demand} = {gap}.",
    "balance.equal": "Les offres et les demandes ont déjà le même total.",
    "balance.unequal": "Les offres et les demandes n'ont pas le même total.",
    "balance.not_this.row": "Une colonne fictive ajoute de la demande, or l'offre manque déjà.",
    "balance.not_this.column": "Une ligne fictive ajoute de l'offre, or il y en a déjà trop.",
    "balance.gap": "L'écart des deux totaux n'est pas {given}.",
    "penalties.title": "pénalités de Vogel",
    "penalties.ask": "Règle de Vogel : calculez la pénalité de chaque ligne et de chaque colonne "
    "non rayée.",
    "penalties.hint": "La pénalité d'une rangée est l'écart de ses deux meilleurs {costs} libres.",
    "penalties.hint_more": "Ignorez les cases rayées. Si les deux meilleurs sont égaux, la "
    "pénalité est 0.",
    "penalties.is": "{sums}.",
    "penalties.crossed": "En {line}, l'écart ne vaut {given} qu'en comptant une case rayée.",
    "penalties.range": "En {line}, {given} est l'écart entre le meilleur et le pire {cost} libre. "
    "Prenez les deux meilleurs.",
    "penalties.other": "En {line}, l'écart des deux meilleurs {costs} libres n'est pas {given}.",
    "cell.title": "la case suivante",
    "cell.northwest.ask": "Par la règle du coin nord-ouest, quelle case remplit-on maintenant ?",
    "cell.northwest.hint": "Cette règle ignore les {costs}.",
    "cell.northwest.hint_more": "Prenez la case en haut à gauche, parmi celles qui ne sont pas "
    "rayées.",
    "cell.least-cost.ask": "Par la règle du meilleur {cost} d'abord, quelle case remplit-on "
    "maintenant ?",
    "cell.least-cost.hint": "Comparez les {costs} de toutes les cases non rayées.",
    "cell.least-cost.hint_more": "Prenez celle {cheapest_one}. Les cases fictives comptent comme "
    "les autres.",
    "cell.vogel.ask": "Par la règle de Vogel, quelle case remplit-on maintenant ?",
    "cell.vogel.hint": "Cherchez la plus grande pénalité, lignes et colonnes confondues.",
    "cell.vogel.hint_more": "Prenez la case libre {cheapest_one} de cette rangée.",
    "cell.last_line.ask": "Il ne reste qu'une ligne ou qu'une colonne. Par la règle de Vogel, "
    "quelle case remplit-on maintenant ?",
    "cell.last_line.hint": "La dernière rangée se passe de pénalité.",
    "cell.last_line.hint_more": "Prenez sa case libre {cheapest_one}.",
    "cell.is": "{cell}.",
    "cell.tie": "{cell} est à égalité selon cette règle : les deux réponses sont justes. Le quiz "
    "continue avec la première dans l'ordre du tableau :",
    "cell.crossed": "{cell} est dans la {line}, qui est rayée.",
    "cell.not_corner": "{cell} est libre, mais une autre case libre est au-dessus ou à sa gauche.",
    "cell.dearer": "{cell} a le {cost} {c}, mais une case libre a {least}.",
    "cell.dearer_in_line": "La plus grande pénalité est bien en {line}. Mais {cell} a le {cost} "
    "{c}, et une case libre y a {least}.",
    "cell.penalty": "La ligne et la colonne de {cell} ont les pénalités {of_row} et {of_column}, "
    "mais la plus grande est {largest}.",
    "amount.title": "la quantité",
    "amount.ask": "On remplit maintenant {cell}. Quelle quantité prend-elle ?",
    "amount.hint": "Elle prend tout ce que sa ligne peut encore expédier et sa colonne recevoir.",
    "amount.hint_more": "C'est le plus petit de ses deux nombres dans les marges, même s'il est "
    "nul.",
    "amount.is": "min({amounts}) = {amount}.",
    "amount.larger": "{given} dépasse ce qui reste en {line}.",
    "amount.whole": "{given} est le total entier de la {line}, dont il ne reste que {left}.",
    "amount.other": "Avec {given}, ni sa ligne ni sa colonne ne serait exactement épuisée.",
    "line.title": "rayer",
    "line.ask": "{cell} a pris {amount}. Que raye-t-on maintenant ?",
    "line.hint": "Cherchez dans les marges une rangée où il ne reste rien.",
    "line.hint_more": "Chaque case, sauf la dernière, raye exactement une rangée.",
    "line.option.both": "les deux",
    "line.is": "On raye la {line}.",
    "line.tie": "Les deux rangées sont épuisées : on peut rayer l'une ou l'autre. Le quiz "
    "continue avec la ligne :",
    "line.left": "Il reste encore {left} en {line}.",
    "line.both": "Les deux sont épuisées, mais en les rayant il manquerait une case à la base. "
    "L'une reste libre, et une autre case y prendra 0.",
    "line.last.row": "C'est la dernière ligne libre. Il y faut encore une case de base pour les "
    "autres colonnes libres.",
    "line.last.column": "C'est la dernière colonne libre. Il y faut encore une case de base pour "
    "les autres lignes libres.",
    "count.title": "la base",
    "count.ask": "Voici les cases qui expédient quelque chose. Combien de cases de base faut-il "
    "à ce tableau, et le plan est-il dégénéré ?",
    "count.hint": "Avec m lignes et n colonnes, une base a m + n − 1 cases. Le plan est dégénéré "
    "si moins de cases expédient.",
    "count.hint_more": "Ici, m = {m} et n = {n}.",
    "count.label": "cases de base",
    "count.option.degenerate": "dégénéré",
    "count.option.not_degenerate": "non dégénéré",
    "count.is.degenerate": "{m} + {n} − 1 = {count}, et seulement {shipping} "
    "{shipping:expédie|expédient} : il est dégénéré.",
    "count.is.not_degenerate": "{m} + {n} − 1 = {count}, et autant de cases expédient : il n'est "
    "pas dégénéré.",
    "count.shipping": "{given} ne compte que les cases qui expédient. Une case de base peut "
    "contenir 0.",
    "count.dummy": "{given} oublie la rangée fictive, qui compte comme les autres.",
    "count.other": "Ici, m + n − 1 ne vaut pas {given}.",
    "count.degenerate": "Seulement {shipping} {shipping:case expédie|cases expédient}, soit moins "
    "que m + n − 1.",
    "count.not_degenerate": "{shipping} {shipping:case expédie|cases expédient}, soit autant que "
    "m + n − 1.",
    "zero.title": "compléter la base",
    "zero.ask": "Il manque une case à la base. Quelle case vide peut y entrer, avec 0 ?",
    "zero.hint": "Elle ne doit pas fermer de cycle avec les cases de base.",
    "zero.hint_more": "Les cases de base relient des lignes à des colonnes. Choisissez une ligne "
    "et une colonne pas encore reliées, même indirectement.",
    "zero.is": "{cell} prend 0.",
    "zero.tie": "{cell} ne ferme pas non plus de cycle : les deux réponses sont justes. Le quiz "
    "continue avec celle-ci :",
    "zero.loop": "{cell} fermerait un cycle avec {cells}.",
}

_ITERATION = {
    "prices.title": "u et v",
    "prices.ask": "Avec {first} = 0, calculez u pour les autres lignes et v pour les colonnes.",
    "prices.hint": "u + v = c dans chaque case de base, même si elle contient 0. Quand l'un des "
    "deux est connu, retranchez-le de c.",
    "prices.hint_more": "Procédez dans cet ordre : {order}.",
    "prices.is": "{sums}.",
    "prices.empty": "{name} = {given} donnerait u + v = c en {cell}, qui n'est pas de base.",
    "prices.other": "{name} ne vaut pas {given} : {cell} est de base, donc {name} + {other} doit "
    "valoir {c}.",
    "reduced.title": "{costs} réduits",
    "reduced.ask": "Calculez le {cost} réduit, c − u − v, de chaque case marquée « ? ».",
    "reduced.hint": "c est au coin de la case, u au bout de sa ligne, et v sous sa colonne.",
    "reduced.hint_more": "Attention aux signes : retrancher un nombre négatif, c'est ajouter.",
    "reduced.is": "{sums}.",
    "reduced.reversed": "En {cell}, {given} est u + v − c. Ici, on prend c − u − v.",
    "reduced.negative": "En {cell}, {given} perd le signe de {price} : retrancher un nombre "
    "négatif, c'est ajouter.",
    "reduced.other": "En {cell}, c = {c}, u = {u} et v = {v} : c − u − v ne vaut pas {given}.",
    "entering.title": "le test",
    "entering.ask": "Ce plan est-il optimal ? Sinon, quelle case entre dans la base ?",
    "entering.hint": "Le plan est optimal si aucun {cost} réduit n'est {improving}.",
    "entering.hint_more": "Sinon, le plus {improving} entre. Chacun est en haut à gauche de sa "
    "case.",
    "entering.option.none": "Aucune : il est optimal",
    "entering.is": "{cell} entre, avec {reduced}.",
    "entering.is_none": "Il est optimal : aucun {cost} réduit n'est {improving}.",
    "entering.tie": "{cell} a aussi {reduced} : les deux réponses sont justes. Le quiz continue "
    "avec la première dans l'ordre du tableau :",
    "entering.not_optimal": "Un {cost} réduit est encore {improving} : le test échoue.",
    "entering.cheapest": "Aucune case vide n'a un meilleur c que {cell}, avec {c}. Mais c'est "
    "c − u − v qui décide, et il y vaut {reduced}.",
    "entering.lesser": "{cell} a {reduced}, mais un autre {cost} réduit est plus {improving}.",
    "entering.zero": "{cell} a {reduced} : l'utiliser ne changerait pas le total.",
    "entering.worse": "{cell} a {reduced} : chaque unité qui y passe dégraderait le total.",
    "loop.title": "le cycle",
    "loop.ask": "{cell} entre. Cliquez sur les autres coins de son cycle.",
    "loop.hint": "Suivez tour à tour une ligne et une colonne, jusqu'à revenir. Ne tournez que "
    "sur des cases de base. On peut enjamber toute case.",
    "loop.hint_more": "Ce cycle a {count} coins, en comptant la case entrante.",
    "loop.is": "Il tourne en {cells}.",
    "loop.empty": "{cell} n'est pas de base : le cycle ne peut pas y tourner.",
    "loop.off": "{cell} est de base, mais un cycle qui y tourne ne peut pas se refermer. Ne "
    "choisissez que les coins, pas les cases enjambées.",
    "loop.open.row": "Il faut à {cell} un second coin dans sa ligne, pour en garder le total.",
    "loop.open.column": "Il faut à {cell} un second coin dans sa colonne, pour en garder le total.",
    "signs.title": "les signes",
    "signs.ask": "{cell} gagne θ. Quels coins du cycle perdent θ ?",
    "signs.hint": "Chaque ligne et chaque colonne doit garder son total.",
    "signs.hint_more": "Faites le tour du cycle : les coins gagnent et perdent tour à tour.",
    "signs.is": "{cells} perdent θ.",
    "signs.loses": "{before} gagne θ, donc {cell}, dans la même ligne, doit le perdre.",
    "signs.gains": "{before} perd θ, donc {cell}, dans la même colonne, doit le gagner.",
    "theta.title": "θ",
    "theta.ask": "On déplace θ le long du cycle. Jusqu'où peut-il monter ?",
    "theta.hint": "Aucune quantité ne doit devenir négative.",
    "theta.hint_more": "Prenez la plus petite quantité des cases −θ, même si elle est nulle.",
    "theta.is": "θ = min({amounts}) = {theta}.",
    "theta.larger": "Avec θ = {given}, {cell} deviendrait négative.",
    "theta.zero": "{cell} contient 0 mais c'est un coin −θ : θ = {given} la rendrait négative.",
    "theta.plus": "{given} est la quantité de {cell}, qui gagne θ et ne le limite donc pas.",
    "theta.other": "Aucune case −θ ne contient {given}.",
    "leaving.title": "la case sortante",
    "leaving.ask": "θ = {theta}. Quelle case sort de la base ?",
    "leaving.hint": "C'est une case −θ qui finit à 0.",
    "leaving.hint_more": "S'il y en a plusieurs, l'une d'elles sort, et les autres restent avec 0.",
    "leaving.is": "{cell} sort.",
    "leaving.tie": "{cell} finit aussi à 0 : les deux réponses sont justes. Une seule case sort, "
    "et le quiz continue avec celle-ci :",
    "leaving.keeps": "{cell} contient encore {left} ensuite.",
    "leaving.gains": "{cell} est une case +θ. Celle qui sort est une case −θ.",
    "pivot.title": "le nouveau plan",
    "pivot.ask": "Déplacez θ = {theta} le long du cycle, et donnez le nouveau plan. Laissez vide "
    "une case qui n'est plus de base.",
    "pivot.hint": "Ajoutez {theta} aux cases +θ, et retranchez-le des cases −θ.",
    "pivot.hint_more": "Une seule case sort de la base. Dans toute autre qui finit à 0, on "
    "écrit 0.",
    "pivot.is": "{amounts}.",
    "pivot.gains": "{cell} est une case +θ : on ajoute {theta} à sa quantité, {old}.",
    "pivot.loses": "{cell} est une case −θ : on retranche {theta} de sa quantité, {old}.",
    "pivot.stays": "{cell} finit à 0, mais ce n'est pas la case sortante. Elle est de base : "
    "écrivez 0.",
    "pivot.total": "{cost} total",
    "pivot.total.hint": "Le total varie de θ fois le c − u − v de la case entrante.",
    "pivot.total.is": "Le total est {sum}.",
    "pivot.total.one_unit": "{given} ne change {old} que pour une unité, or θ vaut {theta}.",
    "pivot.total.worse": "{given} est pire que l'ancien total, {old} : la variation a le mauvais "
    "signe.",
    "pivot.total.other": "{given} n'est pas {old} plus θ fois le c − u − v de la case entrante.",
}

PHRASES = under("quiz", _SCORE) | under("quiz.modi", _FIRST_PLAN | _ITERATION)
