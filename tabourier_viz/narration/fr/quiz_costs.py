"""The quizzes on minimum-cost flow. {path} is the word for a path or for a cycle."""

from ..prefixes import under

_QUIZ = {
    "skill.cheapest_path": "Chemins de coût minimum, et arrêt",
    "skill.negative_cycle": "Circuits négatifs, et arrêt",
    "skill.flow_cost": "Arcs arrière et coûts",
    "mistake.fewest_arcs": "prendre le chemin qui a le moins d'arcs pour le moins cher",
    "mistake.backward_cost_sign": "ne pas changer le signe du coût d'un arc arrière",
    "mistake.unit_cost_only": "ne pas multiplier un coût par la quantité",
    "mistake.swapped_prices": "échanger les deux potentiels d'un coût réduit",
    "mistake.swapped_slackness": "échanger ce qu'exigent les deux signes d'un coût réduit",
    "remedy.fewest_arcs": "Additionnez les coûts le long de chaque chemin : avec plus d'arcs, il "
    "peut coûter moins.",
    "remedy.backward_cost_sign": "Reprendre du flot en rembourse le coût : un arc arrière coûte "
    "l'opposé de son arc.",
    "remedy.unit_cost_only": "Un coût vaut pour une unité : multipliez-le par la quantité de flot.",
    "remedy.swapped_prices": "Un coût réduit vaut coût + p(départ) − p(arrivée).",
    "remedy.swapped_slackness": "Un arc de coût réduit positif porte le moins possible, et un arc "
    "de coût réduit négatif, le plus possible.",
    "costs_left_out": "Ce quiz porte sur le flot maximum, et laisse de côté les coûts du réseau. "
    'algorithm="{method}" interroge sur eux.',
    "words.cost": "coûte {cost} par unité",
    "words.lower": "doit porter au moins {bound}",
}

_FLOW = {
    "free_arcs": "Un arc sans coût indiqué coûte 0.",
    "refund_added": "{given} ajoute le coût de {arcs}. Le {path} y reprend du flot : il faut le "
    "retrancher.",
    "cheapest.title": "un chemin de coût minimum",
    "cheapest.ask": "Trouvez un chemin de coût minimum de {s} à {t} dans le graphe d'écart, s'il "
    "reste un chemin. Choisissez ses sommets dans l'ordre.",
    "cheapest.hint": "Additionnez les coûts, entre parenthèses, le long de chaque chemin. Suivez "
    "aussi les arcs en tirets : ils remboursent un coût.",
    "cheapest.hint_more": "Marquez {s} de 0. Quand une marque plus le coût d'un arc est inférieure "
    "à la marque d'arrivée, abaissez celle-ci. Si plus rien ne baisse, remontez depuis {t}, s'il "
    "est marqué.",
    "cheapest.dearer": "Votre chemin coûte {given}, et un autre coûte moins.",
    "cheapest.fewest_arcs": "Aucun chemin n'a moins d'arcs que le vôtre, mais il coûte {given}, et "
    "un autre coûte moins.",
    "cheapest.forgot_backward": "Votre chemin coûte {given}. Aucun chemin d'arcs directs ne coûte "
    "moins, mais on fait mieux en reprenant du flot.",
    "cheapest.backward_cost_sign": "Votre chemin coûte {given}. Il serait de coût minimum si "
    "reprendre du flot se payait, mais cela se rembourse, et un autre chemin coûte moins.",
    "cheapest.tie": "Votre chemin est de coût minimum lui aussi : les deux sont justes. Le quiz "
    "continue avec :",
    "cycle.title": "un circuit négatif",
    "cycle.ask": "Trouvez un circuit de coût négatif dans le graphe d'écart, s'il en existe. "
    "Choisissez ses sommets dans le sens des flèches.",
    "cycle.hint": "Partez d'un arc de coût négatif, et cherchez à revenir à son départ pour moins "
    "qu'il n'économise.",
    "cycle.hint_more": "Marquez chaque sommet de 0. Quand une marque plus le coût d'un arc est "
    "inférieure à la marque d'arrivée, abaissez celle-ci. Seul un circuit négatif les fait baisser "
    "sans fin.",
    "cycle.no_arc": "Deux sommets consécutifs de votre circuit, ou le dernier et le premier, ne "
    "sont joints par aucun arc.",
    "cycle.saves_nothing": "Votre circuit coûte {given}, ce qui n'est pas négatif : il n'économise "
    "rien.",
    "cycle.exists": "Le graphe d'écart a encore un circuit négatif.",
    "cycle.backwards": "Aucun circuit d'arcs directs n'est négatif, mais il en existe un qui "
    "reprend du flot par un arc en tirets.",
    "cycle.tie": "Votre circuit est négatif lui aussi : les deux sont justes. Le quiz continue "
    "avec :",
    "cycle.is": "{route}.",
    "cycle.is_none": "Aucun circuit du graphe d'écart n'est négatif : aucun flot de même valeur ne "
    "coûte moins.",
    "unit_cost.title": "coût d'une unité",
    "unit_cost.ask": "Que coûte l'envoi d'une unité le long du {path} surligné {route} ?",
    "unit_cost.hint": "Additionnez les coûts de ses arcs.",
    "unit_cost.hint_more": "Dans le sens d'un arc, ajoutez son coût. À rebours, retranchez-le.",
    "unit_cost.is": "Une unité coûte {sum}.",
    "unit_cost.left_out": "{given} omet {arcs}. Le {path} y reprend du flot, ce qui en rembourse "
    "le coût.",
    "unit_cost.for_all": "{given} est le coût de tout ce que le {path} peut porter, et non d'une "
    "unité.",
    "unit_cost.other": "Les coûts le long du {path} ne totalisent pas {given}.",
    "new_cost.ask": "Quel est alors le coût total ?",
    "new_cost.hint": "Au coût actuel, {old}, ajoutez {amount} fois le coût d'une unité.",
    "new_cost.is": "Le coût total est {old} + {amount} × {unit} = {new}.",
    "new_cost.one_unit": "{given} compte une seule unité le long du {path}, or on en envoie "
    "{amount}.",
    "new_cost.change": "{given} n'est que la variation du coût. Ajoutez-la au coût actuel, {old}.",
    "new_cost.other": "{given} n'est pas le coût actuel, {old}, plus {amount} fois le coût d'une "
    "unité le long du {path}.",
    "total_cost.title": "coût total",
    "total_cost.ask": "Ce flot maximum a été trouvé sans tenir compte des coûts. Que coûte-t-il ?",
    "total_cost.hint": "Multipliez le flot de chaque arc par son coût, et additionnez les "
    "produits.",
    "total_cost.hint_more": "{arcs:Seul compte|Seuls comptent} {arcs}.",
    "total_cost.is": "Il coûte {products} = {total}.",
    "total_cost.one_each": "{given} compte une seule unité sur chaque arc utilisé. Multipliez "
    "chaque coût par le flot de l'arc.",
    "total_cost.other": "Les flots multipliés par leurs coûts ne totalisent pas {given}.",
    "backward.title": "un arc arrière",
    "backward.ask": "{arc} vient de recevoir du flot. Les arcs arrière ne sont pas encore "
    "dessinés : quels sont la capacité résiduelle et le coût de {back} ?",
    "backward.amount": "capacité résiduelle",
    "backward.cost": "coût",
    "backward.hint": "Suivre {back}, c'est reprendre du flot à {arc}.",
    "backward.hint_more": "Combien peut-on reprendre ? Et qu'ajoute au coût total chaque unité "
    "reprise ?",
    "backward.is": "{back} peut reprendre {amount}, au coût de {cost} par unité.",
    "backward.capacity": "{given} est la capacité de {arc}. À rebours, on ne reprend pas plus "
    "qu'il ne porte.",
    "backward.forward": "{given} est ce que {arc} peut porter de plus, et non ce qu'on peut lui "
    "reprendre.",
    "backward.other_amount": "{arc} porte {flow} : {given} n'est pas ce qu'on peut lui reprendre.",
    "backward.other_amount.lower": "{arc} porte {flow}, et {given} n'en est pas la part qui "
    "dépasse sa borne inférieure.",
    "backward.sign": "{given} est ce que paie une unité sur {arc}. La reprendre rembourse ce coût.",
    "backward.other_cost": "Une unité coûte {cost} sur {arc} : en reprendre une ne change pas le "
    "total de {given}.",
    "potentials.section": "La preuve",
    "potentials.title": "potentiels",
    "potentials.ask": "Des potentiels prouveront ce flot optimal. Donnez à chaque sommet le coût "
    "minimum d'un chemin du graphe d'écart qui y aboutit. Il part d'où l'on veut, et sans arc il "
    "coûte 0.",
    "potentials.hint": "Partez de 0 en chaque sommet. Seul un chemin qui a un arc de coût négatif "
    "peut faire mieux.",
    "potentials.hint_more": "Si p(départ) + coût est inférieur à p(arrivée) sur un arc du graphe "
    "d'écart, abaissez p(arrivée) à cette valeur. Répétez tant qu'un potentiel baisse.",
    "potentials.is": "{prices}.",
    "potentials.positive": "p({node}) ne peut valoir {given} : le chemin sans arc coûte 0, donc "
    "aucun potentiel ne dépasse 0.",
    "potentials.forwards": "Avec les seuls arcs directs, p({node}) vaudrait {given}. Un chemin qui "
    "a un arc en tirets y mène pour moins.",
    "potentials.dearer": "On atteint bien {node} par {arc} pour {given}, mais ce n'est pas le "
    "minimum.",
    "potentials.other": "p({node}) ne vaut pas {given}. Prenez le minimum de 0 et des p(départ) + "
    "coût, sur les arcs du graphe d'écart qui entrent en {node}.",
    "slackness.title": "écarts complémentaires",
    "slackness.ask": "Pour la preuve, que doit porter un arc si son coût réduit, coût + p(départ) "
    "− p(arrivée), est…",
    "slackness.positive": "positif",
    "slackness.negative": "négatif",
    "slackness.zero": "nul",
    "slackness.empty": "rien",
    "slackness.empty.lower": "sa borne inférieure",
    "slackness.full": "sa capacité",
    "slackness.any": "peu importe",
    "slackness.hint": "Aucun arc du graphe d'écart ne doit avoir un coût réduit négatif.",
    "slackness.hint_more": "Un arc arrière a le coût réduit opposé à celui de son arc. Quand l'arc "
    "direct manque-t-il, et quand l'arc arrière ?",
    "slackness.is": "Positif : l'arc est vide. Négatif : il est saturé. Nul : son flot est libre.",
    "slackness.is.lower": "Positif : l'arc est à sa borne inférieure. Négatif : il est saturé. "
    "Nul : son flot est libre entre les deux.",
    "slackness.positive.why": "Si le coût réduit est positif, celui de l'arc arrière est négatif : "
    "il ne doit donc pas y avoir d'arc arrière.",
    "slackness.negative.why": "Si le coût réduit est négatif, l'arc direct ne doit pas être dans "
    "le graphe d'écart.",
    "slackness.zero.why": "Si le coût réduit est nul, celui de l'arc arrière aussi, et tous deux "
    "peuvent être dans le graphe d'écart.",
    "reduced_cost.title": "coûts réduits",
    "reduced_cost.ask": "Vérifiez la preuve, avec les potentiels écrits aux sommets. Quel est le "
    "coût réduit, coût + p(départ) − p(arrivée), de chaque arc ci-dessous ?",
    "reduced_cost.hint": "La flèche d'un arc va de son départ à son arrivée.",
    "reduced_cost.hint_more": "Attention aux signes : retrancher un potentiel négatif, c'est "
    "ajouter.",
    "reduced_cost.positive": "{arc} : {sum}, il doit donc être vide, et il l'est.",
    "reduced_cost.positive.lower": "{arc} : {sum}, il doit donc être à sa borne inférieure, et il "
    "y est.",
    "reduced_cost.negative": "{arc} : {sum}, il doit donc être saturé, et il l'est.",
    "reduced_cost.zero": "{arc} : {sum}, son flot est donc libre.",
    "reduced_cost.plain": "{given} est le coût de {arc}, sans les potentiels de ses extrémités.",
    "reduced_cost.swapped": "Pour {arc}, {given} ajoute le potentiel d'arrivée, {head}, et "
    "retranche celui de départ, {tail}. C'est l'inverse.",
    "reduced_cost.other": "{arc} coûte {cost}, avec le potentiel {tail} au départ et {head} à "
    "l'arrivée. Cela ne donne pas {given}.",
}

PHRASES = under("quiz", _QUIZ) | under("quiz.flow", _FLOW)
