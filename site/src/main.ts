import "katex/dist/katex.min.css";
import "./styles/book.css";
import "./styles/widgets.css";
import "./styles/forms.css";
import "./styles/practice.css";
import "./styles/study.css";
import "./styles/keyboard.css";
import "./styles/print.css";
import { mendAccess } from "./access";
import { openDrawerToKeys } from "./drawer";
import { releaseLeftPages } from "./left-pages";
import { BuildMark, SaveBook } from "./offline/keeping";
import { Bookmark } from "./study/bookmark";
import { Exam } from "./study/exam";
import { Progress } from "./study/progress";
import { Review } from "./study/review";
import { Cell } from "./widgets/cell";
import { Exercise } from "./widgets/exercise";
import { Live } from "./widgets/live";
import { Question } from "./widgets/question";
import { TableEditor } from "./widgets/table";

const ELEMENTS = {
  "sb-build": BuildMark,
  "sb-save-book": SaveBook,
  "sb-table": TableEditor,
  "sb-live": Live,
  "sb-exercise": Exercise,
  "sb-question": Question,
  "sb-cell": Cell,
  "sb-bookmark": Bookmark,
  "sb-progress": Progress,
  "sb-review": Review,
  "sb-exam": Exam,
};

for (const [name, element] of Object.entries(ELEMENTS)) customElements.define(name, element);
mendAccess();
openDrawerToKeys();
releaseLeftPages();
