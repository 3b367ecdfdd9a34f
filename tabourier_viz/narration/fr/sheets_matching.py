"""Sheets on bipartite matching. Text before a tab is a paragraph's heading."""

from ..prefixes import under

PHRASES = under(
    "sheet.pairs",
    {
        "goal": "Une arête relie une ligne, à gauche, à une colonne qui peut lui être couplée. Les "
        "arêtes en gras forment un premier couplage : W = {pairs}. Un sommet blanc est libre. "
        "Agrandissez W par des chemins augmentants jusqu'à un couplage maximum, et prouvez "
        "qu'aucun n'est plus grand. Il peut rester des réponses ou des copies du graphe inutiles.",
        "edges": "Les arêtes de chaque ligne\t",
        "rule.path": "Chemin augmentant\tIl va d'une ligne libre à une colonne libre, par des "
        "arêtes tour à tour hors de W et dans W.",
        "rule.search": "1. Chercher\tCochez une ligne libre. Cochez toute colonne voisine d'une "
        "ligne cochée, puis le partenaire dans W de toute colonne cochée, et ainsi de suite. Si "
        "vous cochez une colonne libre, remontez le chemin. Sinon, essayez une autre ligne libre.",
        "rule.flip": "2. Inverser\tLes arêtes du chemin qui sont dans W en sortent, les autres y "
        "entrent. Tracez le nouveau W sur une autre copie, et revenez à 1. Quand aucune ligne "
        "libre n'a de chemin, W est maximum.",
        "rule.proof": "3. Couverture\tCochez une dernière fois, depuis toutes les lignes libres. "
        "Les lignes non cochées et les colonnes cochées forment une couverture : toute arête "
        "touche l'une d'elles. Aucun couplage n'a donc plus de paires que la couverture n'a de "
        "sommets.",
        "rule.hall": "4. Ensemble de Hall\tS'il reste une ligne libre, les lignes cochées forment "
        "un ensemble S qui a trop peu de voisins N(S), les colonnes cochées. Tout couplage laisse "
        "donc au moins |S| − |N(S)| lignes libres.",
        "ask.path": "Chemin {number} :",
        "ask.pairs": "Couplage maximum :",
        "ask.size": "Nombre de paires :",
        "ask.cover": "Couverture :",
        "ask.hall": "S'il reste une ligne libre, ensemble de Hall S :",
        "ask.reached": "et ses voisins N(S) :",
        "copy": "Copie {number}",
        "key.path_title": "W, et le chemin {number} en gris",
        "key.end_title": "W maximum, couverture ◆",
        "key.path": "Chemin {number}\t{route}",
        "key.maximum": "Couplage maximum\tW = {pairs}, soit {size} {size:paire|paires}.",
        "key.cover": "Couverture\t{cover} a {size} {size:sommet|sommets}, et toute arête la "
        "touche.",
        "key.hall": "Ensemble de Hall\tS = {rows}, encadré sur le dernier graphe, n'a pour voisins "
        "que N(S) = {columns}. Il reste donc {left} {left:ligne libre|lignes libres}.",
        "key.complete": "Ensemble de Hall\tIl n'y en a pas : toutes les lignes sont couplées.",
        "key.fixed": "Le nombre de paires, {size}, et le nombre de chemins, {count}.",
        "key.fixed.path": "Le premier W n'a pas d'autre chemin augmentant.",
        "key.fixed.matching": "Aucun autre couplage n'est aussi grand.",
        "key.fixed.cover": "Aucune autre couverture n'est aussi petite.",
        "key.free.path": "Tout chemin augmentant est juste : le premier pouvait aussi être "
        "{route}.",
        "key.free.matching": "Tout couplage d'autant de paires est juste, par exemple {pairs}.",
        "key.free.cover": "Toute couverture de {size} {size:sommet|sommets} est juste, par exemple "
        "{cover}.",
        "key.free.hall": "Tout ensemble de lignes tel que |S| − |N(S)| = {left} est un ensemble de "
        "Hall juste.",
    },
)
