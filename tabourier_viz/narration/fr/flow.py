"""The flow view."""

PHRASES = {
    "flow.heading": "le flot, et les {costs}",
    "flow.heading_reduced": "le flot, sur les zéros",
    "flow.residual": "graphe d'écart",
    "flow.state": "Le flot vaut {size} : une unité va de s à t par chaque paire de W.",
    "flow.start": "Tout arc est de capacité 1. Un couplage W est un flot de s à t, de valeur |W| "
    "et de coût V(W). Sans flot, le graphe d'écart est le réseau lui-même.",
    "flow.hungarian-start.reduce_columns": "Un flot complet passe une fois par chaque sommet : "
    "décaler les coûts en un sommet ne change pas le meilleur flot.",
    "flow.hungarian-start.reduce_rows": "Un flot complet passe une fois par chaque sommet : "
    "décaler les coûts en un sommet ne change pas le meilleur flot.",
    "flow.hall": "Les lignes qu'elle contient forment l'ensemble de Hall.",
    "flow.phase_a": "Une paire de W porte une unité. Dans le graphe d'écart, son arc est inversé, "
    "de coût opposé : l'emprunter annulerait cette unité.",
    "flow.proof": "Les prix sont des potentiels : une fois ajustés, aucun arc du graphe d'écart "
    "n'a un coût réduit qui améliore le flot.",
    "flow.search_start": "Cette recherche n'entre que par {roots:l'arc|les arcs} de s vers "
    "{roots}, et ne repasse ni par s ni par t. Bellman-Ford cherche le meilleur de ces chemins.",
    "flow.edge": "Bellman-Ford essaie un arc direct : améliore-t-il la marque de son extrémité ?",
    "flow.first_half": "Bellman-Ford relâche les arcs directs, de x vers y. Chaque marque est la "
    "meilleure longueur trouvée en passant par {roots}, et L celle de t.",
    "flow.second_half": "Bellman-Ford relâche les arcs inverses, de y vers x. Leur coût est "
    "opposé : voilà pourquoi une marque peut être corrigée.",
    "flow.chain": "La chaîne est un meilleur chemin de s à t parmi ceux qui commencent par "
    "{roots}. Une ligne libre laissée hors de cette recherche pourrait en avoir un meilleur.",
    "flow.chain.truncated": "La chaîne se ferme par s en un circuit, qui passe l'unité d'une "
    "ligne à une autre et améliore V(W).",
    "flow.chain.empty": "Cette recherche n'atteint pas t, et céder une unité ne rapporterait rien.",
    "flow.chain.none": "Aucun chemin ne va de s à t : la coupe{if_graph: (teintée)}, de capacité "
    "{size}, montre que le flot est maximum.",
    "flow.cover": "Ses arcs désignent {cover}, qui {cover:touche|touchent} toutes les arêtes : la "
    "couverture de König.",
    "flow.invert": "Une unité de plus suit le chemin : le flot vaut {size}. Chacun de ses arcs "
    "d'écart a changé de sens, et son coût de signe.",
    "flow.invert.truncated": "Le flot vaut toujours {size}, à meilleur coût. Chaque arc d'écart "
    "de la chaîne a changé de sens, et son coût de signe.",
    "flow.done": "Une coupe{if_graph: (teintée)} de capacité {size} montre qu'aucun flot n'est "
    "plus grand, et aucun circuit d'écart n'améliore V(W).",
    "flow.chain.from_all": "La recherche est partie de toutes les lignes libres : la chaîne "
    "est un meilleur chemin de s à t dans tout le graphe d'écart.",
    "flow.tie": "C'est un circuit de coût nul du graphe d'écart, qui passe par s ou t s'il change "
    "les sommets libres.",
}
