"""The quiz on maximum flow, and what those on costs share. {path} may be the word for a cycle."""

from ..prefixes import under

PHRASES = under(
    "quiz",
    {
        "skill.path": "Chemins augmentants",
        "skill.send": "Goulots et envois",
        "skill.cut": "Coupes",
        "mistake.forgot_backward": "oublier les arcs arrière",
        "mistake.capacity_for_room": "prendre la capacité d'un arc pour sa capacité résiduelle",
        "mistake.added_backwards": "ajouter du flot sur un arc arrière",
        "mistake.counted_entering": "compter un arc qui entre dans la coupe",
        "remedy.forgot_backward": "Un chemin peut remonter tout arc qui porte du flot, au-delà "
        "d'une éventuelle borne inférieure.",
        "remedy.capacity_for_room": "Dans le sens d'un arc, la capacité résiduelle est sa capacité "
        "moins son flot. À rebours, c'est son flot, moins une éventuelle borne inférieure.",
        "remedy.added_backwards": "Remonter un arc lui retire du flot.",
        "remedy.counted_entering": "La capacité d'une coupe ne compte que les arcs qui sortent du "
        "côté de la source.",
        "flow.noun.path": "chemin",
        "flow.noun.cycle": "circuit",
        "flow.must_keep": "{arc} porte {given}, mais doit garder sa borne inférieure de {bound}.",
        "flow.path.title": "un chemin augmentant",
        "flow.path.ask": "Trouvez un chemin augmentant, s'il en existe : un chemin de {s} à {t} "
        "qui peut porter davantage. Choisissez ses sommets dans l'ordre.",
        "flow.path.hint": "Suivez les flèches du graphe d'écart, tirets compris.",
        "flow.path.hint_more": "Marquez {s}, puis tout sommet où mène une flèche partant d'un "
        "sommet marqué. Atteint-on {t} ?",
        "flow.path.nothing": "Il n'y en a pas",
        "flow.path.is": "{route}.",
        "flow.path.is_none": "Aucun chemin du graphe d'écart ne mène de {s} à {t}.",
        "flow.path.no_arc": "Deux sommets consécutifs de votre chemin ne sont joints par aucun "
        "arc.",
        "flow.path.ends": "Le chemin doit partir de {s} et finir en {t}.",
        "flow.path.empty": "Vous remontez {arc}, qui ne porte aucun flot à reprendre.",
        "flow.path.lowest": "Vous remontez {arc}, qui est à sa borne inférieure.",
        "flow.path.full": "{arc} est saturé.",
        "flow.path.exists": "On peut encore atteindre {t} depuis {s}.",
        "flow.path.backwards": "Aucun chemin augmentant ne se contente d'arcs directs, mais il en "
        "existe un qui reprend du flot par un arc en tirets.",
        "flow.path.tie.fewest-arcs": "Votre chemin est augmentant lui aussi : les deux sont "
        "justes. Le quiz continue avec celui que le parcours en largeur trouve en premier :",
        "flow.path.tie.widest": "Votre chemin est augmentant lui aussi : les deux sont justes. Le "
        "quiz continue avec un chemin de plus grand goulot :",
        "flow.path.tie.depth-first": "Votre chemin est augmentant lui aussi : les deux sont "
        "justes. Le quiz continue avec celui que le parcours en profondeur trouve en premier :",
        "flow.path.tie.listed": "Votre chemin est augmentant lui aussi : les deux sont justes. Le "
        "quiz continue avec celui qui lui a été imposé :",
        "flow.bottleneck.title": "goulot",
        "flow.bottleneck.ask": "Combien le {path} surligné {route} peut-il porter de plus ?",
        "flow.bottleneck.hint": "Cherchez la capacité résiduelle de chacun de ses arcs, et prenez "
        "la plus petite.",
        "flow.bottleneck.hint_more": "Dans le sens d'un arc, c'est sa capacité moins son flot. À "
        "rebours, c'est son flot.",
        "flow.bottleneck.hint_more.lower": "Dans le sens d'un arc, c'est sa capacité moins son "
        "flot. À rebours, c'est son flot moins sa borne inférieure.",
        "flow.bottleneck.is": "min({capacities}) = {amount}.",
        "flow.bottleneck.wider": "Un arc du {path} a une capacité résiduelle de {given}, mais un "
        "autre en a moins.",
        "flow.bottleneck.capacity": "{given} est la capacité de {arc}, qui porte déjà du flot.",
        "flow.bottleneck.backwards": "{given} est la capacité de {arc}. À rebours, on ne reprend "
        "que ce qu'il porte.",
        "flow.bottleneck.other": "Aucun arc du {path} n'a une capacité résiduelle de {given}.",
        "flow.send.title": "envoyer",
        "flow.send.ask": "Envoyez {amount} le long de {route}. Que porte ensuite chacun de ces "
        "arcs ?",
        "flow.send.hint": "Le {path} suit-il l'arc, ou le remonte-t-il ?",
        "flow.send.hint_more": "Dans le sens de l'arc, ajoutez {amount} à son flot. À rebours, "
        "retranchez.",
        "flow.send.is": "{flows}.",
        "flow.send.forwards": "Le {path} suit {arc} : on ajoute {amount} à son flot de {old}.",
        "flow.send.backwards": "Le {path} remonte {arc} : on retire {amount} de son flot de {old}.",
        "flow.capacity.title": "capacité",
        "flow.capacity.ask": "La valeur d'un flot ne dépasse jamais la capacité d'une coupe. "
        "Quelle est la capacité de la coupe {S} = {{{nodes}}} ?",
        "flow.capacity.hint": "Additionnez les capacités des arcs qui vont d'un sommet de {S} à un "
        "sommet hors de {S}.",
        "flow.capacity.hint_more": "Il s'agit de {arcs}.",
        "flow.capacity.is": "Par {arcs} : {sum}.",
        "flow.capacity.entering": "{arcs} {arcs:entre|entrent} dans {S}, or seuls comptent les "
        "arcs qui en sortent.",
        "flow.capacity.flow": "{given} est la valeur du flot : ce qui sort de {S}, moins ce qui y "
        "entre. La capacité de la coupe additionne les capacités des arcs qui sortent de {S}.",
        "flow.capacity.other": "Les capacités des arcs qui sortent de {S} ne totalisent pas "
        "{given}.",
        "flow.cut.title": "une coupe minimum",
        "flow.cut.ask": "Prouvez que c'est un flot maximum : choisissez les sommets d'une coupe "
        "{S} dont la capacité égale la valeur du flot.",
        "flow.cut.ask.lower": "Prouvez que c'est un flot maximum : choisissez les sommets d'une "
        "coupe {S} dont la capacité, moins les bornes inférieures entrantes, égale la valeur du "
        "flot.",
        "flow.cut.hint": "Tout arc qui sort de {S} doit être saturé, et tout arc qui y entre, "
        "vide.",
        "flow.cut.hint.lower": "Tout arc qui sort de {S} doit être saturé, et tout arc qui y "
        "entre, à sa borne inférieure.",
        "flow.cut.hint_more": "Prenez tous les sommets que {s} atteint encore dans le graphe "
        "d'écart.",
        "flow.cut.is": "{S} = {{{nodes}}}.",
        "flow.cut.ends": "{S} doit contenir {s}, et non {t}.",
        "flow.cut.not_full": "{arc} sort de votre {S} sans être saturé : la capacité de cette "
        "coupe dépasse la valeur du flot.",
        "flow.cut.not_full.lower": "{arc} sort de votre {S} sans être saturé : cette coupe "
        "pourrait laisser passer davantage.",
        "flow.cut.enters.lower": "{arc} entre dans votre {S} avec plus que sa borne inférieure, et "
        "ce flot pourrait être repris.",
        "flow.cut.enters": "{arc} apporte du flot dans votre {S} : il en sort donc plus que la "
        "valeur du flot, et sa capacité est trop grande.",
        "flow.cut.tie": "C'est aussi une coupe minimum : les deux sont justes. Le quiz continue "
        "avec celle qui a le moins de sommets :",
    },
)
