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
    "flow.phase_a": "Une paire de W porte une unité. Dans le graphe d'écart, son arc est inversé, "
    "de coût opposé : l'emprunter annulerait cette unité.",
    "flow.search_start": "La recherche n'emploie que les arcs de s vers son départ, et aucun vers "
    "s ni depuis t. Bellman-Ford cherche le meilleur chemin issu de s.",
    "flow.edge": "Bellman-Ford essaie un arc direct : améliore-t-il la marque de son extrémité ?",
    "flow.first_half": "Bellman-Ford relâche les arcs directs, de x vers y. Les marques sont "
    "les distances provisoires depuis s, et L celle de t.",
    "flow.second_half": "Bellman-Ford relâche les arcs inverses, de y vers x. Leur coût est "
    "opposé : voilà pourquoi une marque peut être corrigée.",
    "flow.chain": "Les marques sont les vraies distances depuis s. La chaîne est un meilleur "
    "chemin de s à t dans le graphe d'écart.",
    "flow.chain.truncated": "Cette recherche n'atteint pas t. Mais la chaîne se ferme par s en un "
    "circuit, qui passe l'unité d'une ligne à une autre, à meilleur coût.",
    "flow.chain.empty": "Cette recherche n'atteint pas t, et céder une unité ne rapporterait rien.",
    "flow.chain.none": "Aucun chemin ne va de s à t : le flot est maximum.",
    "flow.invert": "Une unité de plus suit le chemin : le flot vaut {size}. Chacun de ses arcs "
    "d'écart a changé de sens, et son coût de signe.",
    "flow.invert.truncated": "Le flot vaut toujours {size}, à meilleur coût. Chaque arc d'écart "
    "de la chaîne a changé de sens, et son coût de signe.",
    "flow.done": "Aucun chemin ne va de s à t et aucun circuit du graphe d'écart n'améliore V(W) "
    ": ce flot de {size} est maximum et optimal.",
}
