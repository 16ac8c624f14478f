/** The only file that knows the toolkit, so that it can be swapped for another. */
import {
  provideVSCodeDesignSystem,
  vsCodeButton,
  vsCodeCheckbox,
  vsCodeTextField,
  type Button,
  type Checkbox,
  type TextField,
} from '@vscode/webview-ui-toolkit';

provideVSCodeDesignSystem().register(vsCodeButton(), vsCodeCheckbox());

export interface Control {
  readonly element: HTMLElement;
  setEnabled(enabled: boolean): void;
}

export interface Toggle extends Control {
  /** Does not count as a change by the user. */
  setChecked(checked: boolean): void;
}

interface Naming {
  readonly id: string;
  /** The visible text, which is also the accessible name. */
  readonly label: string;
  readonly tooltip: string;
}

function control(element: Button | Checkbox, { id, label, tooltip }: Naming): Control {
  element.id = id;
  element.textContent = label;
  element.title = tooltip;
  element.setAttribute('aria-label', label);
  return { element, setEnabled: (enabled) => (element.disabled = !enabled) };
}

export function createButton(naming: Naming, onPress: () => void): Control {
  const button = document.createElement('vscode-button') as Button;
  button.appearance = 'secondary';
  button.addEventListener('click', () => {
    if (!button.disabled) onPress();
  });
  return control(button, naming);
}

export function createToggle(naming: Naming, onChange: (checked: boolean) => void): Toggle {
  const checkbox = document.createElement('vscode-checkbox') as Checkbox;
  // The toolkit also reports the changes that we make ourselves.
  let known = false;
  checkbox.addEventListener('change', () => {
    if (checkbox.checked === known) return;
    known = checkbox.checked;
    onChange(known);
  });
  return {
    ...control(checkbox, naming),
    setChecked(checked) {
      known = checked;
      checkbox.checked = checked;
    },
  };
}

interface TextFieldListener {
  onInput?(text: string): void;
  onEnter?(text: string): void;
}

/** The label stands in the field while it is empty. */
export function createTextField(naming: Naming, listener: TextFieldListener): Control {
  // Registered here, so that a panel without text fields is bundled without their code.
  provideVSCodeDesignSystem().register(vsCodeTextField());
  const field = document.createElement('vscode-text-field') as TextField;
  field.id = naming.id;
  field.title = naming.tooltip;
  field.placeholder = naming.label;
  field.setAttribute('aria-label', naming.label);
  field.addEventListener('input', () => listener.onInput?.(field.value));
  field.addEventListener(
    'keydown',
    ({ key }) => key === 'Enter' && listener.onEnter?.(field.value),
  );
  return { element: field, setEnabled: (enabled) => (field.disabled = !enabled) };
}
