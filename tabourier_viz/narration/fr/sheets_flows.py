"""Sheets on flows, and their keys. {s} is the source and {t} the sink. A tab ends a heading."""

from ..prefixes import under

PHRASES = under(
    "sheet.flow",
    {
        "goal.maximum": "Envoyez le plus possible de la source {s} au puits {t}.",
        "goal.cheapest": "Envoyez le plus possible de la source {s} au puits {t}, au moindre coût "
        "total.",
        "goal.supplies": "Ces deux sommets sont ajoutés : leurs arcs en pointillé portent les "
        "offres et les demandes, satisfaites quand ces arcs sont saturés.",
        "goal.added": "On a ajouté {nodes} (en pointillé), avec des arcs sans limite, pour n'avoir "
        "qu'une source et un puits.",
        "arcs.capacity": "Chaque arc porte sa capacité.",
        "arcs.capacity.costs": "Chaque arc porte sa capacité et, entre parenthèses, son coût "
        "unitaire.",
        "arcs.flow": "Un flot est donné : chaque arc porte flot/capacité.",
        "arcs.flow.costs": "Un flot est donné : chaque arc porte flot/capacité (coût unitaire).",
        "arcs.lower": "Un arc à borne inférieure porte [borne inférieure, capacité].",
        "ask.shaded": "Les sommets grisés, {nodes}, sont le côté source d'une coupe. Calculez sa "
        "capacité.",
        "ask.from_nothing": "Partez du flot nul.",
        "ask.from_given": "Partez du flot donné.",
        "ask.opening": "Prenez d'abord le chemin {route}.",
        "ask.is_maximum": "Sa valeur est déjà maximum.",
        "ask.maximise": "Rendez-le d'abord maximum, par des chemins augmentants quelconques.",
        "ask.maximum": "Trouvez un flot maximum par chemins augmentants.",
        "ask.cheapest": "Trouvez un flot de coût minimum par plus courts chemins successifs.",
        "ask.cycles": "Trouvez un flot de coût minimum en éliminant les circuits négatifs.",
        "ask.copies": "Notez chaque nouveau flot sur un schéma. Il peut rester des lignes ou des "
        "schémas vides.",
        "ask.cut": "Trouvez une coupe minimum, pour prouver qu'aucun flot n'est plus grand.",
        "ask.prices": "Prouvez par des potentiels et des coûts réduits qu'aucun flot de même "
        "valeur ne coûte moins.",
        "unasked_prices": "Non demandé : des potentiels qui prouvent qu'aucun flot de même valeur "
        "ne coûte moins.",
        "field.capacity": "Capacité :",
        "field.value": "Valeur du flot maximum :",
        "field.cost": "Coût total minimum :",
        "field.side": "Côté source :",
        "column.path": "Chemin",
        "column.cycle": "Circuit",
        "column.path_or_cycle": "Chemin ou circuit",
        "column.amount": "Quantité",
        "column.unit_cost": "Coût unitaire",
        "column.value": "Valeur du flot",
        "column.cost": "Coût total",
        "column.price": "Potentiel p",
        "column.reduced": "Coût réduit",
        "given": "le flot donné",
        "copy": "Schéma {number}",
        "copy.final": "Flot final",
        "copy.proved": "Flot final, et une coupe minimum (grisée)",
        "copy.path": "Après le chemin {number}",
        "copy.cycle": "Après le circuit {number}",
        "copy.costs": "{caption} ; coût {sum}",
        "rule.residual": "Graphe d'écart\tUn arc se parcourt dans son sens (u\u00a0→\u00a0w) pour "
        "au plus sa capacité moins son flot, ou à contresens (w\u00a0←\u00a0u) pour au plus son "
        "flot.",
        "rule.residual.lower": "Graphe d'écart\tUn arc se parcourt dans son sens (u\u00a0→\u00a0w) "
        "pour au plus sa capacité moins son flot, ou à contresens (w\u00a0←\u00a0u) pour au plus "
        "son flot moins sa borne inférieure.",
        "rule.send": "Envoyez la plus petite de ces quantités, le goulot : ajoutez-la sur les arcs "
        "directs, retranchez-la sur les arcs inverses.",
        "rule.costs": "À contresens, le coût se retranche.",
        "rule.maximum": "Chemins\tEnvoyez par un chemin quelconque de {s} à {t} dans le graphe "
        "d'écart, tant qu'il y en a.",
        "rule.cheapest": "Chemins\tEnvoyez par un chemin le moins cher de {s} à {t} dans le graphe "
        "d'écart, tant qu'il y en a. Pour le trouver, marquez {s} de M = 0 et les autres de ∞. Dès "
        "qu'un arc d'écart de u à w donne M(u) + coût < M(w), cette somme devient M(w), de "
        "prédécesseur u. Quand les marques se figent, remontez le chemin depuis {t}.",
        "rule.cycles": "Circuits\tEnvoyez par un circuit de coût négatif du graphe d'écart, tant "
        "qu'il y en a. Pour en trouver un, marquez chaque sommet de M = 0. Dès qu'un arc d'écart "
        "de u à w donne M(u) + coût < M(w), cette somme devient M(w), de prédécesseur u. Si les "
        "prédécesseurs ferment un circuit, il est négatif ; si les marques se figent, aucun ne "
        "l'est.",
        "rule.cut": "Coupes\tLa capacité d'une coupe est celle des arcs qui sortent du côté "
        "source, au total.",
        "rule.cut.lower": "Coupes\tLa capacité d'une coupe est celle des arcs qui sortent du côté "
        "source, moins les bornes inférieures de ceux qui y entrent.",
        "rule.minimum_cut": "À la fin, les sommets que {s} atteint dans le graphe d'écart donnent "
        "une coupe minimum.",
        "rule.prices": "Potentiels\tÀ la fin, marquez chaque sommet de 0 et abaissez les marques "
        "comme ci-dessus : on obtient des potentiels p. Le coût réduit de u → w est son coût + "
        "p(u) − p(w).",
        "rule.slackness": "Un arc doit être vide si son coût réduit est strictement positif, et "
        "saturé s'il est strictement négatif.",
        "rule.slackness.lower": "Un arc doit être à sa borne inférieure si son coût réduit est "
        "strictement positif, et saturé s'il est strictement négatif.",
        "key.value": "Toute réponse juste aboutit à cette valeur.",
        "key.totals": "Toute réponse juste aboutit à cette valeur et à ce coût total.",
        "key.capacities": "Les capacités des deux coupes sont imposées aussi.",
        "key.already": "Le flot donné est déjà optimal : il n'y a rien à envoyer.",
        "key.table": "La méthode ne laisse aucun choix : tout le tableau est imposé.",
        "key.flow": "Aucun autre flot n'est optimal.",
        "key.cut": "Il n'y a pas d'autre coupe minimum.",
        "key.other.maximum": "D'autres chemins sont possibles : les lignes du tableau peuvent "
        "varier.",
        "key.other.cheapest": "À un moment, plusieurs chemins sont les moins chers : les lignes du "
        "tableau peuvent varier.",
        "key.other.cycles": "À un moment, la méthode laisse le choix : les lignes du tableau "
        "peuvent varier.",
        "key.other.flows": "D'autres flots optimaux diffèrent sur {arcs}, et sur aucun autre arc.",
        "key.other.cut": "Toute coupe de capacité {value} est minimum ; {nodes} en est une autre.",
        "key.other.prices": "Acceptez tous potentiels, avec leurs coûts réduits, qui vérifient la "
        "condition suivante.",
        "key.watch": "À surveiller\t",
        "key.entering": "À la question 1, {arcs} {arcs:entre|entrent} dans le côté source : "
        "{arcs:sa capacité ne compte|leurs capacités ne comptent} pas.",
        "key.backward": "Le chemin {number} reprend du flot sur {arcs}.",
        "key.forced": "Personne ne peut atteindre le maximum sans arc inverse.",
    },
)
