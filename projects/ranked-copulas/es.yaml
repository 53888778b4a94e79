name: "Gasto pico y volumen con seis cópulas"
description: "Cuánto mueve la elección de la cópula la creciente de diseño de un vertedor, en el río Mayo, Sonora. Las 61 crecientes anuales de entrada a la presa Adolfo Ruiz Cortines fueron recopiladas por Aldama et al. (2006), Seguridad hidrológica de las presas en México, y publicadas en la tabla 1 de Campos-Aranda (2023), doi:10.24850/j-tyca-14-03-01."
ranked: "Seis cópulas, en un vaso hipotético"
ranked.notes: "Los gastos pico llevan la doble Gumbel, para crecientes de dos poblaciones, y los volúmenes, una distribución gamma. La prueba de ajuste rechaza las seis cópulas con este registro, así que conviene leer la respuesta junto a las parejas que dan las demás. El vaso es hipotético y no describe la presa real."
