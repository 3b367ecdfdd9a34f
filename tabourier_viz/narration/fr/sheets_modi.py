"""Sheets on the transportation simplex. Text before a tab is a paragraph's heading."""

from ..prefixes import under

PHRASES = under(
    "sheet.modi",
    {
        "goal": "Chaque ligne a une offre et chaque colonne une demande. Une case donne le {cost} "
        "c d'une unité expédiée de sa ligne à sa colonne. Construisez un premier plan, puis "
        "améliorez-le par le simplexe du transport (MODI) jusqu'au meilleur {cost} total. Prenez "
        "un tableau par plan ; il peut en rester de vides.",
        "goal.given": "Chaque ligne a une offre et chaque colonne une demande. Une case donne le "
        "{cost} c d'une unité expédiée de sa ligne à sa colonne. Le tableau 1 porte un premier "
        "plan, dont les cases remplies sont dites de base. Améliorez-le par le simplexe du "
        "transport (MODI) jusqu'au meilleur {cost} total. Prenez un tableau par plan ; il peut en "
        "rester de vides.",
        "forbidden": "Un tiret marque un trajet interdit. Son {cost} est {forbidding}, où M "
        "dépasse tout nombre.",
        "spare": "Les cases en pointillé sont en réserve.",
        "proof": "Prouvez le résultat : vérifiez que les derniers u et v (variables duales) "
        "donnent Σ\u00a0offre × u + Σ\u00a0demande × v = le {cost} total.",
        "rule.balance": "Équilibrer\tSi les offres et les demandes n'ont pas le même total, "
        "ajoutez en dernier une ligne ou une colonne fictive pour l'écart. Ses {costs} sont nuls, "
        "et ses cases comptent comme les autres.",
        "rule.first": "Premier plan\t{choice} Expédiez-y le plus possible, et rayez la ligne ou la "
        "colonne épuisée. Si les deux le sont, ne rayez que la ligne (la colonne, s'il ne reste "
        "pas d'autre ligne) : une autre case prendra 0. Recommencez. Les cases remplies, même de "
        "0, forment la base : il y en a lignes + colonnes − 1.",
        "rule.northwest": "Prenez la case libre en haut à gauche (coin nord-ouest).",
        "rule.least-cost": "Prenez la case libre {cheapest_one}.",
        "rule.vogel": "La pénalité d'une rangée est l'écart de ses deux meilleurs {costs} libres "
        "(Vogel, ou Balas–Hammer) : notez celles de chaque tour sous P1, P2… Dans la rangée de "
        "plus grande pénalité, prenez la case libre {cheapest_one}. S'il ne reste qu'une ligne ou "
        "qu'une colonne, les pénalités sont inutiles.",
        "rule.prices": "1. Potentiels\tPosez u = 0 sur la première ligne. Tirez les autres u et v "
        "de u + v = c dans chaque case de base.",
        "rule.test": "2. Tester\tÉcrivez c − u − v en haut à gauche de chaque autre case. Si aucun "
        "n'est {improving}, le plan est optimal. Sinon, la case du plus {improving} entre.",
        "rule.loop": "3. Cycle\tDepuis cette case, suivez lignes et colonnes jusqu'à y revenir, en "
        "ne tournant que sur des cases de base. Marquez-la +θ, et les autres coins −θ et +θ tour à "
        "tour. θ est la plus petite quantité des cases −θ.",
        "rule.pivot": "4. Nouveau plan\tAjoutez et retranchez θ, même nul. Une seule des cases −θ "
        "vidées sort ; les autres restent dans la base, avec 0. Écrivez le plan dans le tableau "
        "suivant, et revenez à 1.",
        "rule.ties": "Égalités\tSuivez l'ordre de lecture, les lignes avant les colonnes. "
        "N'importe laquelle des cases vidées peut sortir.",
        "ask.first": "Premier plan, {cost} total :",
        "ask.best": "Meilleur {cost} total :",
        "ask.plan": "Plan optimal :",
        "ask.left": "Offre restante ou demande non servie, s'il y en a :",
        "ask.only": "Est-ce le seul plan optimal ? Pourquoi ?",
        "ask.bound": "Σ offre × u + Σ demande × v :",
        "first.northwest": "Premier plan : coin nord-ouest",
        "first.least-cost": "Premier plan : meilleur {cost} d'abord",
        "first.vogel": "Premier plan : pénalités de Vogel",
        "tableau": "Tableau {number}",
        "total": "Total :",
        "enters": "Entre :",
        "leaves": "Sort :",
        "optimal": "aucune : optimal",
        "key.working": "Calculs\tLe premier plan a un {cost} total de {total} ; le test réussit "
        "après {count} {count:pivot|pivots}.",
        "key.order": "Ses cases sont remplies dans l'ordre (1), (2)…",
        "key.penalties": "La plus grande pénalité de chaque tour est encadrée.",
        "key.corners": "Dans les tableaux numérotés, c est en haut à droite d'une case et "
        "c − u − v en haut à gauche ; le cycle est en gris.",
        "key.optimum": "Optimum\tLe {cost} total est {total}, avec {plan}.",
        "key.fixed.total": "Le total optimal.",
        "key.fixed.plan": "Le total optimal, et le plan optimal.",
        "key.fixed.first": "Ce qu'expédie le premier plan, et son total.",
        "key.fixed.tableaux": "Les quantités, les c − u − v, le cycle, θ et le total de chaque "
        "tableau, car les règles ne rencontrent aucune égalité.",
        "key.free.constant": "Partir d'un autre u ou v ajoute une même constante à tous les u et "
        "la retranche de tous les v. Aucun c − u − v ne change.",
        "key.free.prices": "Une case de la dernière base contient 0 : une autre base peut donner "
        "d'autres u et v. Ils sont justes si c {ge} u + v dans toute case, avec égalité partout où "
        "l'on expédie.",
        "key.free.plan": "Tout plan de total optimal est juste, par exemple {plan}.",
        "key.ties": "Égalités\tUn autre choix en ces points est correct. Il peut changer toute la "
        "suite, et le nombre de pivots, mais aucune réponse imposée.",
        "key.tie.first": "• Premier plan, case ({number}) : {cell} est à égalité avec {cells}.",
        "key.tie.zero": "• Premier plan : {cells} {cells:contient|contiennent} 0. Un 0 peut aller "
        "dans toute case vide qui ne ferme aucun cycle avec les autres cases de base.",
        "key.tie.enters": "• Tableau {number} : on pouvait aussi faire entrer l'une de ces cases : "
        "{cells}.",
        "key.tie.leaves": "• Tableau {number} : on pouvait aussi faire sortir l'une de ces cases : "
        "{cells}.",
    },
)
