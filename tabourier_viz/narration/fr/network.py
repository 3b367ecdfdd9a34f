"""The methods on a network. In a phrase "net.KEY", {s} and {t} are its source and its sink."""

PHRASES = {
    "method.augmenting-paths": "Chemins augmentants",
    "method.shortest-paths": "Plus courts chemins",
    "method.cycle-cancelling": "Élimination des circuits négatifs",
    "plan.augmenting-paths": "On cherche un chemin où il reste de la place, on y envoie ce qu'il "
    "peut porter, et on recommence tant qu'il y en a.",
    "plan.shortest-paths": "On envoie toujours par un chemin le moins cher : le flot reste le "
    "moins cher de sa valeur.",
    "plan.cycle-cancelling": "On part d'un flot maximum quelconque, puis on le détourne par des "
    "circuits de coût négatif tant qu'il y en a.",
    "net.tile.flow": "flot",
    "net.tile.cost": "coût",
    "net.section.search": "Recherche {number}",
    "net.section.prices": "Prix",
    "net.section.first": "Premier flot",
    "net.send": "Envoyer {amount} par ce chemin porte le flot à {total}.",
    "net.send.back": "Envoyer {amount} en reprend autant sur {arcs}, et porte le flot à {total}.",
    "net.send.round": "Envoyer {amount} par le circuit garde le flot à {total}, et abaisse son "
    "coût à {cost}.",
    "net.send.residual": "Un arc d'écart en tirets est du flot qui pourra être repris.",
    "net.send.residual.costs": "Un arc d'écart en tirets est du flot qui pourra être repris, ce "
    "qui rembourse son coût.",
    "net.send.cost": "Le coût vaut désormais {old} + {amount} × {unit} = {cost}.",
    "net.send.full": "{arcs} {arcs:est maintenant saturé|sont maintenant saturés}.",
    "net.send.empty": "{arcs} {arcs:est maintenant vide|sont maintenant vides}.",
    "net.start.largest": "Envoyer le plus possible de {s} à {t}.",
    "net.start.lower": "Chaque borne inférieure est déjà envoyée : le coût la compte, et les arcs "
    "ne montrent que le reste.",
    "net.start.cheapest": "Envoyer le plus possible de {s} à {t}, au moindre coût total.",
    "net.start.rules": "Aucun arc ne porte plus que sa capacité, et en tout autre sommet, tout ce "
    "qui entre ressort.",
    "net.start.ignored": "Cette méthode ignore les coûts.",
    "net.start.supplies": "{s} et {t} ont été ajoutés, pour fournir les offres et recueillir les "
    "demandes.",
    "net.action.search_start": "le départ",
    "net.action.send": "on envoie",
    "net.action.label": "tour {round}",
    "net.action.largest": "un flot maximum quelconque",
    "net.action.path": "un chemin et son goulot",
    "net.action.cycle": "un circuit négatif",
    "net.action.cut": "la coupe minimum",
    "net.largest": "Les chemins augmentants, sans regarder les coûts, donnent un flot maximum de "
    "{amount}, qui coûte {cost}.",
    "net.largest.next": "Désormais sa valeur ne change plus : seuls les trajets changent.",
    "net.label.more": "Du flot en plus pourrait arriver jusqu'à {nodes}.",
    "net.label.sink": "{t} est marqué : du flot en plus peut passer.",
    "net.label.stuck": "Plus aucun sommet ne peut être marqué : {t} est hors d'atteinte.",
    "net.label.stuck.why": "Depuis {nodes}, aucun arc du graphe d'écart ne mène à un sommet non "
    "marqué.",
    "net.label.stale": "{offer} (marque de {tail} au début du tour)",
    "net.label.settled": "Aucune marque ne baisse : plus de croix, les marques sont définitives.",
    "net.label.settled.why": "Aucun arc du graphe d'écart issu de {nodes} n'offre moins que la "
    "marque de son extrémité.",
    "net.label.link": "{head} depuis {tail}",
    "net.label.links": "On marque {links}.",
    "net.label.back": "{arc} est un arc inverse : {head} pourrait envoyer moins à {tail}, et "
    "l'envoyer ailleurs.",
    "net.label.first": "La recherche atteint {nodes} pour la première fois.",
    "net.label.cheaper": "Un trajet moins cher mène à {nodes} : {nodes:sa marque baisse|leurs "
    "marques baissent}.",
    "net.label.offer": "{head} par {tail} : {sum} = {total} < {old}",
    "net.label.refused": "{head} par {tail} : {sum} = {total} ≥ {old}",
    "net.begin.label": "Peut-on envoyer davantage de {s} à {t} ?",
    "net.begin.label.how": "On marque {s}, puis tout sommet où mène un arc du graphe d'écart.",
    "net.begin.mark": "Quel est le moyen le moins cher d'envoyer davantage de {s} à {t} ?",
    "net.begin.mark.how": "La marque d'un sommet est le moindre coût trouvé pour l'atteindre : "
    "{s} reçoit 0, et une croix pour être exploré.",
    "net.begin.cycle": "Existe-t-il un circuit par lequel déplacer du flot ferait une économie ?",
    "net.begin.cycle.how": "Chaque sommet reçoit la marque 0 et une croix, et seul un circuit "
    "négatif ferait baisser les marques sans fin.",
    "net.begin.prices": "Une dernière recherche donne les prix, qui prouveront qu'aucun flot "
    "aussi grand n'est moins cher.",
    "net.begin.prices.how": "La règle est la même, mais chaque sommet part de la marque 0, avec "
    "une croix.",
    "net.residual": "Le graphe d'écart a un arc direct là où il reste de la place, et un arc "
    "inverse là où du flot peut être repris.",
    "net.residual.costs": "Le graphe d'écart a un arc direct là où il reste de la place, et un "
    "arc inverse, de coût opposé, là où du flot peut être repris.",
    "net.path": "Ce chemin augmentant peut porter {amount} de plus : c'est son goulot.",
    "net.path.cheapest": "Le chemin le moins cher de {s} à {t} coûte {cost} par unité, et peut en "
    "porter {amount}.",
    "net.path.costs": "{route} coûte {sum}.",
    "net.path.rooms": "Sur {route}, la plus petite place est min({rooms}) = {amount}.",
    "net.path.narrowest": "Il est le plus étroit en {arcs}.",
    "net.path.bottleneck": "Son goulot est sa plus petite place, min({rooms}) = {amount}, en "
    "{arcs}.",
    "net.path.back": "Il remonte {arcs} : du flot y sera repris.",
    "net.cycle": "La recherche a fermé un circuit négatif : il économise {saving} par unité, et "
    "peut en porter {amount}.",
    "net.cut": "Il ne reste aucun chemin : le flot de {amount} est maximum.",
    "net.cut.sum": "{count:L'arc qui sort|Les arcs qui sortent} de la coupe S{if_drawn: "
    "(teintée)} {count:est saturé|sont saturés}, pour une capacité de {sum}.",
    "net.cut.side": "S est tout ce que {s} peut encore atteindre : {nodes}.",
    "net.cut.no_arc": "Aucun arc ne sort de la coupe S{if_drawn: (teintée)} : rien ne peut en "
    "sortir.",
    "net.cut.why": "Tout flot doit sortir de S, donc aucun ne dépasse {amount} : cette coupe est "
    "minimum.",
    "net.code.empty": "partir du flot nul",
    "net.code.explore": "ôter la croix de u ; pour tout arc u → w :",
    "net.code.repeat": "répéter :",
    "net.code.repeat_from_empty": "partir du flot nul, et répéter :",
    "net.code.label_source": "marquer {s}",
    "net.code.label": "marquer de proche en proche",
    "net.code.largest": "prendre un flot maximum quelconque",
    "net.code.no_sink": "si {t} n'est pas marqué : fin, coupe minimum",
    "net.code.no_mark": "si {t} est sans marque : sortir, coupe minimum",
    "net.code.no_cycle": "sans croix : fin ; M donne les prix",
    "net.code.trace": "remonter le chemin ; trouver son goulot",
    "net.code.send": "y envoyer cette quantité",
    "net.code.send_round": "y faire tourner son goulot",
    "net.code.mark_source": "M({s}) = 0 ;  croix sur {s}",
    "net.code.mark_all": "M = 0 et croix sur chaque sommet",
    "net.code.improve": "si M(u) + coût < M(w) : marque et croix",
    "net.code.prices": "chercher depuis M = 0 partout : les prix",
    "net.code.cycle": "si les origines ferment un circuit :",
    "net.done": "Le flot de {amount} est maximum, et aucun flot aussi grand ne coûte moins de "
    "{cost}.",
    "net.done.supplies": "Toutes les offres sont écoulées, et aucun moyen de le faire ne coûte "
    "moins de {cost}.",
    "net.done.prices": "Avec les dernières marques pour prix p, aucun coût réduit du graphe "
    "d'écart n'est négatif, donc aucun circuit non plus.",
    "net.done.why": "Un coût réduit vaut coût + p(départ) − p(arrivée), et sur un circuit les "
    "prix s'annulent.",
    "net.done.check": "{arc} : {sum} ≥ 0",
    "net.heading.flow": "flot / capacité",
    "net.heading.flow.costs": "flot / capacité (coût)",
    "net.heading.residual": "graphe d'écart : la place",
    "net.heading.residual.costs": "graphe d'écart : place (coût)",
    "net.heading.residual.prices": "prix, et place (coût réduit)",
    "legend.path": "le chemin ou circuit",
    "legend.carries": "porte du flot",
    "legend.idle": "vide",
    "legend.room": "place restante",
    "legend.refund": "peut être repris",
    "legend.reaches": "origine : par où le sommet est atteint",
    "legend.bottleneck": "goulot",
    "legend.side": "S, côté source de la coupe",
    "legend.severed": "sort de S",
}
