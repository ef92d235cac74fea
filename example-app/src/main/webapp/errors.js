// Shows the errors of a problem response beside their fields. An error's name is the name of the input that was sent.

/** Returns the errors that belong to no field. */
export function showErrors(form, errors, language) {
  clearErrors(form);
  const unplaced = [];
  errors.forEach((error, index) => {
    const field = form.elements.namedItem(error.name);
    if (!field) {
      unplaced.push(error);
      return;
    }
    const message = document.createElement('p');
    message.id = `error-${index}`;
    message.className = 'error';
    message.lang = language;
    message.textContent = error.detail;
    (field.closest('.field') ?? field).append(message);
    field.setAttribute('aria-invalid', 'true');
    field.setAttribute('aria-describedby', `${field.getAttribute('aria-describedby') ?? ''} ${message.id}`.trim());
  });
  form.querySelector('[aria-invalid]')?.focus();
  return unplaced;
}

export function clearErrors(form) {
  form.querySelectorAll('.error').forEach(message => message.remove());
  form.querySelectorAll('[aria-invalid]').forEach(field => {
    field.removeAttribute('aria-invalid');
    field.removeAttribute('aria-describedby');
  });
}
