<script lang="ts">
  import 'cld-elements/context';
  import 'cld-elements/styles.css';

  const { data, children } = $props();
</script>

<cld-context cloud-name={data.cloudName} delivery-base={data.deliveryBase} api-base={data.apiBase} server="/api/cld">
  {@render children()}
</cld-context>
