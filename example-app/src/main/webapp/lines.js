// The form's lines. An index is never used twice: the server closes the gaps, and its errors keep the indices sent.

const lines = document.getElementById('lines');
const addButton = document.getElementById('add-line');
let nextIndex = 0;

addButton.addEventListener('click', () => addLine().querySelector('input').focus());

export function resetLines() {
  lines.replaceChildren();
  nextIndex = 0;
  addLine();
}

function addLine() {
  const line = document.getElementById('line').content.firstElementChild.cloneNode(true);
  const index = nextIndex++;
  for (const input of line.querySelectorAll('input')) {
    input.name = input.id = `lines[${index}].${input.dataset.member}`;
    input.previousElementSibling.htmlFor = input.id;
  }
  line.querySelector('button').addEventListener('click', () => {
    line.remove();
    labelLines();
    addButton.focus();
  });
  lines.append(line);
  labelLines();
  return line;
}

function labelLines() {
  [...lines.children].forEach((line, position) => {
    line.setAttribute('aria-label', `Line ${position + 1}`);
    line.querySelector('button').setAttribute('aria-label', `Remove line ${position + 1}`);
  });
}
