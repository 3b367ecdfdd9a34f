"""The buttons and the score of every quiz. The browser fills the fields under "quiz.ui"."""

from ..prefixes import under

_UI = {
    "name": "Quiz",
    "keys": "Touches : Tab et Espace pour choisir, Entrée pour valider ou continuer, ← → pour "
    "revoir",
    "last": "Aller à la question en cours",
    "question": "Question {number} sur {total}",
    "watch": "Rien à décider ici : lisez cette étape, puis continuez.",
    "was_right": "Réponse précédente juste.",
    "follows_you": "Le quiz continue avec votre réponse :",
    "following": "Le quiz continuera avec votre réponse, dès que le noyau du notebook aura refait "
    "le calcul.",
    "not_followed": "Avec votre réponse, le quiz serait trop long à faire à la main.",
    "stop_waiting": "Continuer avec la réponse du quiz",
    "check": "Valider",
    "continue": "Continuer",
    "hint": "Indice",
    "another_hint": "Autre indice",
    "show": "Voir la réponse",
    "undo": "Annuler",
    "restart": "Recommencer",
    "kept": "Ce navigateur a gardé des réponses à ce quiz. Sont-elles les vôtres ?",
    "kept_how": "Elles ne comptent dans votre bilan que si vous les reprenez. Si vous repartez de "
    "zéro, votre première réponse les remplace.",
    "resume": "Reprendre mes réponses",
    "start_afresh": "Repartir de zéro",
    "no_platform": "Aucune plateforme de cours n'a été trouvée : votre note n'est pas enregistrée. "
    "Ouvrez le quiz depuis votre cours, ou utilisez « Enregistrer mes résultats » à la fin.",
    "not_graded": "La plateforme a ouvert ce quiz en relecture ou en entraînement. Ce que vous "
    "faites maintenant ne change pas votre note.",
    "not_saved": "La plateforme n'a pas enregistré votre travail. Gardez cette page ouverte : le "
    "quiz va réessayer. Vous pouvez aussi utiliser « Enregistrer mes résultats » à la fin.",
    "saved_now": "La plateforme a maintenant enregistré votre travail.",
    "right": "C'est juste.",
    "try_again": "Pas encore. Essayez une seconde fois.",
    "wrong": "Pas tout à fait.",
    "answer": "La réponse :",
    "hint_is": "Indice :",
    "usual": "Erreur classique : {name}.",
    "more_wrong": "Autres réponses fausses : {count}.",
    "carried": "Ces valeurs dépendent d'une valeur fausse : {names}.",
    "results_behind": "Le bilan sous ce quiz n'a pas vos dernières réponses ou votre nom, comme "
    "après un rechargement. Pour rendre le notebook, relancez cette cellule et appuyez sur "
    "« {resume} ».",
    "choose": "Donnez d'abord une réponse : cliquez dans l'image, ou utilisez les champs.",
    "choose_or": "Donnez d'abord une réponse, ou appuyez sur « {nothing} ».",
    "incomplete": "Il manque encore {label}.",
    "unreadable": "Le quiz ne sait pas lire « {text} ». Écrivez par exemple −3, 2,5 ou 7/3.",
    "locked": "Pour avancer, répondez à cette question ou appuyez sur « Voir la réponse ».",
    "no_vertex": "Rien n'est encore choisi",
    "nodes": "Sommets",
    "rows": "Lignes",
    "columns": "Colonnes",
    "in_words": "L'image en mots",
    "summary": "Votre bilan : {first_try} sur {total} du premier coup, {with_help} avec aide, "
    "{missed} sans succès.",
    "skill": "Savoir-faire",
    "save_results": "Enregistrer mes résultats",
    "first_try": "Du premier coup",
    "with_help": "Avec aide",
    "missed": "Manqué",
    "made": "À surveiller : {name} ({count} ×).",
    "practise": "À travailler : {skill}.",
    "practice": "Ceci atteste un entraînement, et non un examen surveillé.",
    "flawless": "Ni faute ni indice : vous savez dérouler cet algorithme à la main.",
    "your_name": "Votre nom",
}

PHRASES = under("quiz.ui", _UI) | under(
    "quiz",
    {
        "title": "quiz",
        "still": "Exécutez cette cellule dans Jupyter pour répondre à {count} "
        "{count:question|questions}.",
        "so_far": "Jusqu'ici : {first_try} sur {answered} du premier coup, {with_help} avec aide, "
        "{missed} sans succès. Le quiz compte {total} questions.",
        "saved": "Ces résultats sont enregistrés avec le notebook",
    },
)
