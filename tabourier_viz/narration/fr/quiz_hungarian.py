"""The quiz on the Hungarian (Kuhn–Munkres) method."""

from ..prefixes import under

PHRASES = under(
    "quiz",
    {
        "skill.reduce": "Réduire",
        "skill.cover": "Couvrir, et le test",
        "skill.adjust": "Ajuster",
        "skill.assign": "Affecter",
        "mistake.original_column": "réduire une colonne d'après ses valeurs d'origine",
        "mistake.spare_line": "tracer plus de traits qu'il ne faut",
        "mistake.covered_delta": "prendre δ dans une case couverte",
        "mistake.changed_covered": "changer une case sous un seul trait",
        "mistake.forgot_crossings": "ne pas ajouter δ aux croisements",
        "mistake.reduced_total": "additionner les coûts réduits",
        "remedy.original_column": "Réduisez les colonnes du tableau déjà réduit par lignes.",
        "remedy.spare_line": "Le test traits = n ne vaut que pour le plus petit nombre de traits.",
        "remedy.covered_delta": "δ est la plus petite valeur qu'aucun trait ne couvre.",
        "remedy.changed_covered": "Une case sous un seul trait ne change pas.",
        "remedy.forgot_crossings": "Une case sous deux traits augmente de δ.",
        "remedy.reduced_total": "Lisez le total dans le tableau de départ.",
        "hungarian.the_lines": "les traits",
        "hungarian.rows.ask": "Réduisez les lignes : quel nombre retranchez-vous de chacune ?",
        "hungarian.rows.hint": "Chaque ligne doit recevoir un 0, sans case négative.",
        "hungarian.rows.is": "On retranche de chaque ligne sa plus petite valeur : {amounts}.",
        "hungarian.shortfalls.ask": "Pour maximiser, on retranche chaque valeur de la plus "
        "grande, {largest}, puis on réduit les lignes. Cela revient à retrancher les cases de "
        "chaque ligne d'un même nombre : lequel ?",
        "hungarian.shortfalls.hint": "La meilleure case de chaque ligne doit valoir 0, sans case "
        "négative.",
        "hungarian.shortfalls.is": "De la plus grande valeur de chaque ligne : {amounts}.",
        "hungarian.rows.beaten": "{given} est dans la ligne {x}, mais n'en est pas la {best} "
        "valeur.",
        "hungarian.rows.absent": "{given} n'est pas dans la ligne {x}. Cherchez sa {best} valeur.",
        "hungarian.rows.padding": "Dans la ligne {x}, une valeur écrite pour compléter le tableau "
        "bat {given}. Elle compte comme les autres.",
        "hungarian.columns.ask": "Réduisez maintenant les colonnes : que retranchez-vous de "
        "chacune ? Un champ vide vaut 0.",
        "hungarian.columns.hint": "Prenez la plus petite valeur de chaque colonne de ce tableau. "
        "Une colonne qui a un 0 ne change pas.",
        "hungarian.columns.is": "On retranche de chaque colonne sa plus petite valeur : {amounts}.",
        "hungarian.columns.nothing": "Rien d'aucune",
        "hungarian.columns.missed": "{y:Column} n'a pas encore de 0 : on peut en retrancher "
        "quelque chose.",
        "hungarian.columns.zero": "{y:Column} a déjà un 0 : on ne peut rien en retrancher.",
        "hungarian.columns.other": "{given} n'est pas la plus petite valeur de {y:column}.",
        "hungarian.columns.original": "{y:Column} : {given} vient du tableau de départ. "
        "Servez-vous du tableau réduit par lignes.",
        "hungarian.column_prices.ask": "Donnez à chaque colonne son potentiel q, une variable "
        "duale. On a réduit les colonnes de {amounts}{rounds}.",
        "hungarian.column_prices.round": "; puis δ = {delta}, avec {names:un trait|des traits} sur "
        "{names}",
        "hungarian.column_prices.hint": "{rule}",
        "hungarian.column_prices.min": "q vaut d'abord la réduction, et perd δ chaque fois que la "
        "colonne a un trait.",
        "hungarian.column_prices.max": "Pour des gains, q vaut d'abord l'opposé de la réduction, "
        "et gagne δ chaque fois que la colonne a un trait.",
        "hungarian.column_prices.is": "q = {prices}.",
        "hungarian.column_prices.wrong": "q({y}) ne vaut pas {given}. {rule}",
        "hungarian.cover.ask": "Couvrez tous les 0 par le moins de traits possible. Cliquez sur un "
        "0 pour l'entourer, un carré pour le cocher, un nom pour tracer un trait.",
        "hungarian.cover.is": "{count} {count:trait|traits} : {lines_named}.",
        "hungarian.cover.uncovered": "Aucun trait ne couvre le 0 en {cell}.",
        "hungarian.cover.too_many": "Ces traits couvrent tous les 0, mais on peut en tracer moins.",
        "hungarian.cover.tie": "Vos traits conviennent tout autant : les deux réponses sont "
        "justes. Le quiz continue avec celle-ci :",
        "hungarian.test.ask": "Il faut {count} {count:trait|traits} pour couvrir tous les 0, et "
        "pas moins. Que fait-on ensuite ?",
        "hungarian.test.hint": "Comparez le nombre de traits à n, le nombre de lignes.",
        "hungarian.test.is": "{why}",
        "hungarian.test.adjust": "Ajuster le tableau",
        "hungarian.test.assign": "Affecter sur les 0",
        "hungarian.test.why_adjust": "Traits = {count} < n = {side} : les 0 ne peuvent servir "
        "toutes les lignes, il faut changer le tableau.",
        "hungarian.test.why_assign": "Traits = {count} = n : on peut choisir un 0 dans chaque "
        "ligne, jamais deux dans une même colonne.",
        "hungarian.least.ask": "De quelle quantité δ ajustez-vous le tableau ?",
        "hungarian.least.hint": "Ne regardez que les cases qu'aucun trait ne couvre.",
        "hungarian.least.is": "Le plus petit coût réduit non couvert est δ = {delta}.",
        "hungarian.least.beaten": "{given} n'est pas couvert, mais une autre case non couverte est "
        "plus petite, et deviendrait négative.",
        "hungarian.least.covered": "Ici, {given} est toujours sous un trait.",
        "hungarian.least.absent": "Aucune case ne vaut {given}. Cherchez la plus petite valeur non "
        "couverte.",
        "hungarian.adjust.ask": "Ajustez le tableau de δ = {delta}. Que deviennent les cases "
        "encadrées ?",
        "hungarian.adjust.hint": "Comptez les traits sur chaque case : aucun, un ou deux.",
        "hungarian.adjust.hint_more": "Retranchez δ d'une case non couverte, et ajoutez-le là où "
        "deux traits se croisent.",
        "hungarian.adjust.is": "{results}.",
        "hungarian.adjust.under_0": "Aucun trait ne couvre {cell} : on retranche δ de son {old}.",
        "hungarian.adjust.under_1": "Un seul trait couvre {cell} : elle garde son {old}.",
        "hungarian.adjust.under_2": "Deux traits se croisent en {cell} : on ajoute δ à son {old}.",
        "hungarian.assign.ask": "Affectez : choisissez {side} {side:zéro|zéros}, un par ligne et "
        "par colonne.",
        "hungarian.assign.hint": "Si une ligne ou une colonne n'a qu'un 0, il faut le choisir. "
        "Chaque 0 choisi exclut le reste de sa ligne et de sa colonne.",
        "hungarian.assign.is": "{pairs}.",
        "hungarian.assign.twice": "{name} sert deux fois.",
        "hungarian.assign.left": "{x:Row} n'a aucun 0 choisi. Une autre ligne doit peut-être "
        "céder sa colonne.",
        "hungarian.assign.tie": "Votre affectation est optimale aussi : les deux sont justes. Le "
        "quiz continue avec celle-ci :",
        "hungarian.total.ask": "Quelle est la valeur totale de cette affectation ?",
        "hungarian.total.hint": "Additionnez ses cases dans le tableau de départ.",
        "hungarian.total.is": "V(W) = {sum}.",
        "hungarian.total.reduced": "0 est le total dans le tableau réduit, qui ne servait qu'à "
        "choisir les cases.",
        "hungarian.total.padded": "Ce total compte une case interdite, dont la valeur ne servait "
        "qu'à compléter le tableau. Sa paire est abandonnée.",
        "hungarian.total.other": "Les cases de W ne totalisent pas {given}.",
    },
)
