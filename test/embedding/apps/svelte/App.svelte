<script lang="ts">
  import 'panelwork/svelte';

  const data = $state({ user: 'Ada', beta: false, size: 'small' });
  const form = $state({ user: '', beta: false, size: '', note: 'none' });
  let pages = $state(['one', 'two']);
  let text = $state('ac');
  let applied = $state<unknown>();
  let finished = $state<unknown>();

  function change() {
    pages = ['three', 'two'];
    text = 'new';
  }
</script>

<mdd-panel with-buttons {data} onpw-apply={({ changes }) => (applied = changes)}>
  <panel-page name="main" label="Main">
    <input name="user" bind:value={form.user} />
    <input name="note" bind:value={form.note} />
    <input name="beta" type="checkbox" bind:checked={form.beta} />
    {#each ['small', 'large'] as size (size)}
      <input name="size" type="radio" value={size} bind:group={form.size} />
    {/each}
  </panel-page>
  {#each pages as name (name)}
    <panel-page label={name}><input {name} /></panel-page>
  {/each}
</mdd-panel>
<fsm-wizard {data} onpw-finish={({ values }) => (finished = values.project)}>
  <wizard-step label="Name"><input name="project" required /></wizard-step>
  <wizard-step label="Review"><wizard-summary></wizard-summary></wizard-step>
</fsm-wizard>
<basic-editor-pane value={text} oninput={({ currentTarget }) => (text = currentTarget.value)}></basic-editor-pane>
<button id="change" onclick={change}>Change</button>
<output>{JSON.stringify({ form, applied, finished, text })}</output>
