<script lang="ts">
  import 'cld-elements/image';
</script>

<main style="width: 150px">
  <a href="/">Shop</a>
  <cld-image id="tile" public-id="wide" aspect-ratio="1" alt="Us"></cld-image>
  <cld-image id="narrow" public-id="tall" width="100" alt="Our shop"></cld-image>
</main>
