"""Exercise sheets and their keys. Text before a tab is a paragraph's heading."""

from ..prefixes import under

PHRASES = under(
    "sheet",
    {
        "title": "{method} · sujet {number}",
        "key_title": "{method} · corrigé du sujet {number}",
        "sheets": "{method} : sujets",
        "keys": "{method} : corrigés",
        "name": "Nom",
        "page": "page {page} sur {pages}",
        "prices": "Prouvez le résultat par des potentiels p et q (variables duales), en marge du "
        "tableau : vérifiez que toute case admissible vaut {at_least} p + q, et que les potentiels "
        "des sommets de W totalisent V(W).",
        "prices.free": "Toute ligne libre doit avoir le {highest} p, et toute colonne libre le "
        "{highest} q.",
        "prices.hall": "S'il reste à la fois une ligne et une colonne libres, montrez par la "
        "condition de Hall qu'aucun couplage n'est plus grand.",
        "rough": "Brouillon",
        "goal": "Couplez le plus possible de lignes x à des colonnes y, pour la {best} valeur "
        "totale. v(x, y) est la valeur d'une case ; le couplage W, d'abord vide, réunit les paires "
        "choisies. Un sommet de W est saturé ; les autres sont libres.",
        "forbidden": "Une case grise est interdite.",
        "draw": "Tracez W au crayon sur le graphe.",
        "drawn": "Un couplage optimal est entouré et tracé en gras.",
        "column_of": "Colonne donnée à",
        "after_a": "après le déblayage",
        "at_end": "à la fin",
        "rule.a": "Phase A (déblayage)\tPrenez les x dans l'ordre. Cherchez la {best} valeur de "
        "toute la ligne. Si une colonne libre a cette valeur, la paire entre dans W (la première "
        "de ces colonnes). Sinon x attend : ne vous rabattez pas sur une autre valeur.",
        "rule.b": "Phase B\tFaites une recherche depuis chaque x₀ en attente, dans l'ordre, "
        "chacune dans sa grille. Au départ, M(x₀) = 0 et x₀ porte une croix ; les autres marques "
        "M, et L, valent {infinity}. Remplissez une rangée par itération, en ne notant que ce qui "
        "change. Il peut rester des rangées ou des grilles vides.",
        "rule.base": "Base\tS'il reste des x libres, donnez-leur le {highest} p obtenu, sur une "
        "nouvelle rangée, et continuez.",
        "rule.first": "1re demi-itération\tPour chaque x à croix, dans l'ordre, rayez sa croix et "
        "essayez dans l'ordre ses arêtes (x, y) hors de W. Si M(x) + v(x, y) {lt} M(y), cette "
        "somme devient M(y), d'origine x : notez par exemple 5 (x2). Alors, si y est saturé, il "
        "reçoit une croix (×) ; s'il est libre et que M(y) {lt} L, posez L = M(y) et J = y. Si une "
        "case change deux fois, gardez la dernière valeur.",
        "rule.second": "2e demi-itération\tSi aucun y ne porte de croix, la recherche est finie "
        "(et pas avant). Sinon, rayez la croix de chaque y : le x qui le sature reçoit "
        "M(x) = M(y) − v(x, y) et une croix. Passez à la rangée suivante.",
        "rule.chain": "Chaîne\tSi J existe, elle finit en J : elle est saturante, de longueur L. "
        "Sinon elle finit sur le x de {best} marque, et cette marque est sa longueur : elle est "
        "tronquée, ou vide si ce x est x₀. Remontez-la jusqu'à x₀ : d'un y à sa dernière origine, "
        "d'un x au y qui le sature.",
        "rule.invert": "Inversion\tLes arêtes de la chaîne qui sont dans W en sortent, les autres "
        "y entrent. Un x évincé n'a pas de nouvelle recherche. À la fin, W est optimal ; V(W) est "
        "sa valeur totale et |W| son nombre de paires.",
        "rule.ties": "Égalités\tL'ordre va de haut en bas et de gauche à droite. Une somme égale "
        "ne change rien. Si plusieurs x peuvent finir la chaîne, prenez x₀ s'il en fait partie, "
        "sinon le premier.",
        "rule.prices": "Potentiels\tPartez de q = 0 sur chaque colonne. À chaque rangée, donnez "
        "d'abord à chaque x de W le potentiel p(x) = v(x, y) − q(y), où y est sa colonne. Puis, "
        "partout où v(x, y) − p(x) {lt} q(y), cette différence devient q(y). Ne notez que ce qui "
        "change, jusqu'à ce qu'aucun q ne bouge. À la fin, toute case admissible vaut {at_least} p "
        "+ q, avec égalité sur W (écarts complémentaires).",
        "search": "Recherche {number}",
        "start": "M(x₀) = 0, croix sur x₀. Autres marques et L : {infinity}",
        "unused": "Inutile : aucun x n'attend.",
        "first_half": "1re demi-it. : M(y) (origine) ×",
        "second_half": "2e demi-it. : M(x) ×",
        "no_cross": "Plus de croix : fin",
        "end": "Fin",
        "chain": "Chaîne depuis x₀ :",
        "length": "Longueur :",
        "saturating": "saturante",
        "truncated": "tronquée",
        "empty": "vide",
        "inverted": "W après inversion :",
        "key.a": "Phase A (déblayage)\t",
        "key.takes": "{x:Row} : la {best} valeur est {value}, dans {columns:column} ; elle prend "
        "{y:column}.",
        "key.waits": "{x:Row} : la {best} valeur est {value}, dans {columns:column}, déjà "
        "{columns:saturée|saturées} ; elle attend.",
        "key.b": "Phase B\t{count} {count:recherche|recherches}, depuis {rows:row} : voir les "
        "grilles. Il y faut {work} {work:addition ou soustraction|additions et soustractions}.",
        "key.no_b": "Phase B\tAucun x n'attend : il n'y a pas de recherche.",
        "key.optimum": "Optimum\tW = {pairs}, et V(W) = {sum}.",
        "key.unique": "Aucun autre couplage n'est optimal.",
        "key.tied": "Un autre couplage optimal est {pairs}.",
        "key.fixed": "Imposé\t|W|, V(W) et, vu la règle des égalités, tous les calculs. Peuvent "
        "varier : les potentiels ; et, si l'on tranche autrement les égalités, les calculs et le W "
        "optimal trouvé.",
        "heading.fixed": "Imposé\t",
        "heading.free": "Peut varier\t",
        "key.proof": "Certificat\t",
    },
)
