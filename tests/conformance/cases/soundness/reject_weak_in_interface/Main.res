let cell = ref([])
